Program p; var float v;
main() { read(v); write(v); }

%% RUN: printf 'mark\n7.5\n' | in-both-languages duckc run --vm %s | check-messages %s
%% EN: [[FILE]]:2:15: runtime error: expected a number, but line 1 of the input is 'mark'; if that is a heading, remove it [bad-input]
%% ES: [[FILE]]:2:15: error de ejecución: se esperaba un número, pero la línea 1 de la entrada es 'mark'; si es un encabezado, quítalo [bad-input]
