Program p;
main() { if (1) then { } }

%% RUN: in-both-languages duckc run --vm %s | check-messages %s
%% EN: [[FILE]]:2:14: error: a condition must be true or false, such as 'x != 0', but this is of type int [type-mismatch]
%% ES: [[FILE]]:2:14: error: una condición debe ser verdadera o falsa, como 'x != 0', pero esto es de tipo int [type-mismatch]
