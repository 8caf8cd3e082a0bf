Program p; var float v;
main() { read(v); write(v); }

%% RUN: echo 3,14 | in-both-languages duckc run --vm %s | check-messages %s
%% EN: [[FILE]]:2:15: runtime error: expected a number, but '3,14', on line 1 of the input, has a comma; write numbers with no thousands separator or decimal comma, as in 1000 or 3.5 [bad-input]
%% ES: [[FILE]]:2:15: error de ejecución: se esperaba un número, pero '3,14', en la línea 1 de la entrada, lleva una coma; escribe los números sin separador de miles ni coma decimal, como 1000 o 3.5 [bad-input]
