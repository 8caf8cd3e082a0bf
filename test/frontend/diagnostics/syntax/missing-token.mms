Program p;
main() { if (1 < 2) { } }

%% RUN: in-both-languages duckc run --vm %s | check-messages %s
%% EN: [[FILE]]:2:20: error: missing 'then' before '{' [syntax]
%% EN: = help: add 'then'
%% ES: [[FILE]]:2:20: error: falta 'then' antes de '{' [syntax]
%% ES: = ayuda: agrega 'then'
