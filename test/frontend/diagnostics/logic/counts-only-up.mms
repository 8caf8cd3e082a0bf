Program p; var int i; main() { from i = 9 to 1 do { } }

%% RUN: in-both-languages duckc check %s | check-messages %s
%% EN: [[FILE]]:1:37: warning: this loop never runs: it only counts up, and it starts above its limit [suspicious-loop]
%% ES: [[FILE]]:1:37: aviso: este ciclo nunca se ejecuta: solo cuenta hacia arriba, y empieza por encima de su límite [suspicious-loop]
