Program p; var char c;
main() { c = "s"; }

%% RUN: in-both-languages duckc run --vm %s | check-messages %s
%% EN: [[FILE]]:2:14: error: a character goes between single quotes [syntax]
%% EN: = help: write ''s''
%% ES: [[FILE]]:2:14: error: un carácter va entre comillas simples [syntax]
%% ES: = ayuda: escribe ''s''
