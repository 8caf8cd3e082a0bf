Program p; var char v;
main() { read(v, v); write(v); }

%% RUN: printf 'y\nyes\n' | in-both-languages duckc run --vm %s | check-messages %s
%% EN: [[FILE]]:2:18: runtime error: expected one character, but line 2 of the input is 'yes' [bad-input]
%% ES: [[FILE]]:2:18: error de ejecución: se esperaba un solo carácter, pero la línea 2 de la entrada es 'yes' [bad-input]
