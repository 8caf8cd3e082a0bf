Program p; var int i;
main() { from i = 1 to 'z' do { } }

%% RUN: in-both-languages duckc run --vm %s | check-messages %s
%% EN: [[FILE]]:2:24: error: this loop counts with numbers, but this is of type char [type-mismatch]
%% ES: [[FILE]]:2:24: error: este ciclo cuenta con números, pero esto es de tipo char [type-mismatch]
