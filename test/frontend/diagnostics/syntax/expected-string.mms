Program p;
main() { Color(5); }

%% RUN: in-both-languages duckc run --vm %s | check-messages %s
%% EN: [[FILE]]:2:16: error: expected a string, but found '5' [syntax]
%% EN: = help: a correct example: Color("red"); Line(100); Turn(90); PenUp();
%% ES: [[FILE]]:2:16: error: se esperaba una cadena, pero aparece '5' [syntax]
%% ES: = ayuda: un ejemplo correcto: Color("red"); Line(100); Turn(90); PenUp();
