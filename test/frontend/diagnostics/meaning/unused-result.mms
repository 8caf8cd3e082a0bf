Program p; module int f(); { return (1); }
main() { f(); }

%% RUN: in-both-languages duckc run --vm %s | check-messages %s
%% EN: [[FILE]]:2:10: error: the result of 'f' is dropped; store it in a variable or write it [unused-result]
%% EN: [[FILE]]:1:23: note: 'f' is declared here
%% ES: [[FILE]]:2:10: error: el resultado de 'f' se pierde; guárdalo en una variable o escríbelo [unused-result]
%% ES: [[FILE]]:1:23: nota: 'f' se declara aquí
