Program p;
var n: int;
main() { }

%% RUN: in-both-languages duckc check %s | check-messages %s
%% EN: [[FILE]]:2:5: error: in this language the type comes before the name: 'int n' [syntax]
%% EN: = help: write 'int n'
%% ES: [[FILE]]:2:5: error: en este lenguaje el tipo va antes del nombre: 'int n' [syntax]
%% ES: = ayuda: escribe 'int n'
