Program p; var int i;
main() {
for (i = 0; i < 4; i = i + 1) { }
}

%% RUN: in-both-languages duckc check %s | check-messages %s
%% EN: [[FILE]]:3:1: error: this language has no 'for'; it writes 'from' [syntax]
%% EN: = help: a correct example: from i = 1 to 5 do { write(i); }
%% ES: [[FILE]]:3:1: error: este lenguaje no tiene 'for'; aquí se escribe 'from' [syntax]
%% ES: = ayuda: un ejemplo correcto: from i = 1 to 5 do { write(i); }
