Program p; main() { Color(red); }

%% RUN: in-both-languages duckc check %s | check-messages %s
%% EN: [[FILE]]:1:27: error: a colour's name goes between double quotes [syntax]
%% EN: = help: write '"red"'
%% ES: [[FILE]]:1:27: error: el nombre de un color va entre comillas dobles [syntax]
%% ES: = ayuda: escribe '"red"'
