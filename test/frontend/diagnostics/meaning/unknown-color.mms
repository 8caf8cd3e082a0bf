Program p;
main() { Color("gren"); }

%% RUN: in-both-languages duckc run --vm %s | check-messages %s
%% EN: [[FILE]]:2:16: error: 'gren' is not a colour; use a CSS name, #rgb or #rrggbb [unknown-color]
%% EN: = help: did you mean 'green'?
%% ES: [[FILE]]:2:16: error: 'gren' no es un color; usa un nombre de CSS (en inglés), #rgb o #rrggbb [unknown-color]
%% ES: = ayuda: ¿quisiste decir 'green'?
