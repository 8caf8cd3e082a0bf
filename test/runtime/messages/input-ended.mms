Program p; var int v;
main() { read(v); write(v); }

%% RUN: in-both-languages duckc run --vm %s | check-messages %s
%% EN: [[FILE]]:2:15: runtime error: expected a whole number, but the input has ended [bad-input]
%% ES: [[FILE]]:2:15: error de ejecución: se esperaba un número entero, pero la entrada ya terminó [bad-input]
