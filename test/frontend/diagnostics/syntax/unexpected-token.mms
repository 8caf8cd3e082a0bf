Program p; var int a;
main() { from a = 9 downto 1 do { } }

%% RUN: in-both-languages duckc run --vm %s | check-messages %s
%% EN: [[FILE]]:2:21: error: expected 'to', but found 'downto' [syntax]
%% ES: [[FILE]]:2:21: error: se esperaba 'to', pero aparece 'downto' [syntax]
