Program p; var char v;
main() { read(v); write(v); }

%% RUN: echo yes | in-both-languages duckc run --vm %s | check-messages %s
%% EN: [[FILE]]:2:15: runtime error: expected one character, but the input was 'yes' [bad-input]
%% ES: [[FILE]]:2:15: error de ejecución: se esperaba un solo carácter, pero la entrada fue 'yes' [bad-input]
