Program p; var int n; module void f(int n); { }
main() { }

%% RUN: in-both-languages duckc run --vm %s | check-messages %s
%% EN: [[FILE]]:1:41: error: the parameter 'n' has the name of a global variable [redeclared]
%% EN: [[FILE]]:1:20: note: 'n' is declared here
%% ES: [[FILE]]:1:41: error: el parámetro 'n' tiene el nombre de una variable global [redeclared]
%% ES: [[FILE]]:1:20: nota: 'n' se declara aquí
