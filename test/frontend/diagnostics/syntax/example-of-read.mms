Program p; var int age;
main() { read("Age?", age); }

%% RUN: in-both-languages duckc check %s | check-messages %s
%% EN: [[FILE]]:2:15: error: expected a name, but found a string [syntax]
%% EN: = help: a correct example: write("n?"); read(n);
%% ES: [[FILE]]:2:15: error: se esperaba un nombre, pero aparece una cadena [syntax]
%% ES: = ayuda: un ejemplo correcto: write("n?"); read(n);
