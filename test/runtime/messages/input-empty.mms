Program p; var int n; main() { read(n); }

%% RUN: echo | in-both-languages duckc run --vm %s | check-messages %s
%% EN: [[FILE]]:1:37: runtime error: expected a whole number, but the line was empty; type the value before pressing Enter [bad-input]
%% ES: [[FILE]]:1:37: error de ejecución: se esperaba un número entero, pero la línea estaba vacía; escribe el valor antes de oprimir Enter [bad-input]
