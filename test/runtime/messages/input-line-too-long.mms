Program p; var int v;
main() { read(v); write(v); }

%% RUN: printf '%%065537d\n' 7 | in-both-languages duckc run --vm %s | check-messages %s
%% EN: [[FILE]]:2:15: runtime error: line 1 of the input is longer than the limit of 64 KiB [limit]
%% ES: [[FILE]]:2:15: error de ejecución: la línea 1 de la entrada supera el límite de 64 KiB [limit]
