Program p; main() { right(90); }

%% RUN: in-both-languages duckc check %s | check-messages %s
%% EN: [[FILE]]:1:21: error: this turtle has no 'right'; it uses 'Turn' with a negative number [undeclared-function]
%% EN: = help: write 'Turn(-...)'
%% ES: [[FILE]]:1:21: error: esta tortuga no tiene 'right'; usa 'Turn' con un número negativo [undeclared-function]
%% ES: = ayuda: escribe 'Turn(-...)'
