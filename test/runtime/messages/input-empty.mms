Program p; var int n; main() { read(n); }

%% RUN: echo | in-both-languages as-typed duckc run --vm %s | check-messages %s
%% EN: [[FILE]]:1:37: runtime error: expected a whole number, but line 1 of the input is empty; type the value before pressing Enter [bad-input]
%% ES: [[FILE]]:1:37: error de ejecución: se esperaba un número entero, pero la línea 1 de la entrada está vacía; escribe el valor antes de pulsar Enter [bad-input]
