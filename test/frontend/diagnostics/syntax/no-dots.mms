Program p; main() { t.goto(1); }

%% RUN: in-both-languages duckc check %s | check-messages %s
%% EN: [[FILE]]:1:21: error: this language has no objects or modules; a name has no '.' in it [syntax]
%% ES: [[FILE]]:1:21: error: este lenguaje no tiene objetos ni módulos; un nombre no lleva '.' [syntax]
