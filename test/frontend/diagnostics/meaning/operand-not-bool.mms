Program p;
main() { if (1 & true) then { } }

%% RUN: in-both-languages duckc run --vm %s | check-messages %s
%% EN: [[FILE]]:2:14: error: logic joins conditions, such as 'x > 0', but this is of type int [type-mismatch]
%% ES: [[FILE]]:2:14: error: la lógica une condiciones, como 'x > 0', pero esto es de tipo int [type-mismatch]
