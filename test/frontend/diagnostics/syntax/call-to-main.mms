Program p;
main() { main(); }

%% RUN: in-both-languages duckc run --vm %s | check-messages %s
%% EN: [[FILE]]:2:10: error: 'main' cannot be called; it runs once, when the program starts [call-to-main]
%% ES: [[FILE]]:2:10: error: no se puede llamar a 'main'; se ejecuta una vez, al empezar el programa [call-to-main]
