Program p; var int a;
main() { from a = 9 downto 1 do { } }

%% RUN: in-both-languages duckc run --vm %s | check-messages %s
%% EN: [[FILE]]:2:21: error: expected 'to', but found 'downto' [syntax]
%% EN: = help: a correct example: from i = 1 to 5 do { write(i); }
%% ES: [[FILE]]:2:21: error: se esperaba 'to', pero aparece 'downto' [syntax]
%% ES: = ayuda: un ejemplo correcto: from i = 1 to 5 do { write(i); }
