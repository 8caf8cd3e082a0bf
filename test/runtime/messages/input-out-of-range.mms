Program p; var int v;
main() { read(v); write(v); }

%% RUN: echo 9223372036854775808 | in-both-languages duckc run --vm %s | check-messages %s
%% EN: [[FILE]]:2:15: runtime error: expected a whole number, but '9223372036854775808', on line 1 of the input, is too large [bad-input]
%% ES: [[FILE]]:2:15: error de ejecución: se esperaba un número entero, pero '9223372036854775808', en la línea 1 de la entrada, es demasiado grande [bad-input]
