Program p; var int n; main() { read(n); }

%% RUN: echo 3 4 | in-both-languages duckc run --vm %s | check-messages %s
%% EN: [[FILE]]:1:37: runtime error: expected a whole number, but line 1 of the input is '3 4'; put one value on each line [bad-input]
%% ES: [[FILE]]:1:37: error de ejecución: se esperaba un número entero, pero la línea 1 de la entrada es '3 4'; escribe un solo valor en cada línea [bad-input]
