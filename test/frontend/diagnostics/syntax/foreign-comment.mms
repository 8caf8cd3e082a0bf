Program p; // A note.
main() { }

%% RUN: in-both-languages duckc run --vm %s | check-messages %s
%% EN: [[FILE]]:1:12: error: a comment starts with '%%' in this language [syntax]
%% EN: = help: write '%%'
%% ES: [[FILE]]:1:12: error: en este lenguaje un comentario empieza con '%%' [syntax]
%% ES: = ayuda: escribe '%%'
