Program p; var char v;
main() { read(v); write(v); }

%% RUN: echo | in-both-languages duckc run --vm %s | check-messages %s
%% EN: [[FILE]]:2:15: runtime error: expected one character, but line 1 of the input is empty [bad-input]
%% ES: [[FILE]]:2:15: error de ejecución: se esperaba un solo carácter, pero la línea 1 de la entrada está vacía [bad-input]
