Program p; var int n; main() { read(n); }

%% RUN: echo 3 4 | in-both-languages duckc run --vm %s | check-messages %s
%% EN: [[FILE]]:1:37: runtime error: expected a whole number, but the input was '3 4'; put one value on each line [bad-input]
%% ES: [[FILE]]:1:37: error de ejecución: se esperaba un número entero, pero la entrada fue '3 4'; escribe un solo valor en cada línea [bad-input]
