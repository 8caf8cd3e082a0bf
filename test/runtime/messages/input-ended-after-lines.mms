Program p; var int v;
main() { read(v, v); write(v); }

%% RUN: printf '1\n\n' | in-both-languages duckc run --vm %s | check-messages %s
%% EN: [[FILE]]:2:18: runtime error: expected a whole number, but the input has ended after its line 2 [bad-input]
%% ES: [[FILE]]:2:18: error de ejecución: se esperaba un número entero, pero la entrada ya terminó después de su línea 2 [bad-input]
