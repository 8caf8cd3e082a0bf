Program p; main() { Size(720,480); }

%% RUN: in-both-languages duckc check %s | check-messages %s
%% EN: [[FILE]]:1:21: error: 'Size' takes 1 argument, but here it has 2 [syntax]
%% EN: = help: it is used as Size(width). Sets the width of the pen.
%% ES: [[FILE]]:1:21: error: 'Size' recibe 1 argumento, pero aquí tiene 2 [syntax]
%% ES: = ayuda: se usa así: Size(width). Fija el grosor de la pluma.
