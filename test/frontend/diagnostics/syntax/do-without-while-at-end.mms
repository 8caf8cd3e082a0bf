Program p; var int i;
main() { i = 0;
  do {
    i = i + 1;
  }
}

%% RUN: in-both-languages duckc check %s | check-messages %s
%% EN: [[FILE]]:5:4: error: missing 'while (...)' after '}' [syntax]
%% EN: = help: a correct example: do { i = i + 1; } while (i < 5);
%% ES: [[FILE]]:5:4: error: falta 'while (...)' después de '}' [syntax]
%% ES: = ayuda: un ejemplo correcto: do { i = i + 1; } while (i < 5);
