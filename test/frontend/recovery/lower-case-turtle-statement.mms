Program p; main() { color("red", 2); }

%% The word is repaired to `Color` first, and the arguments are then counted for that built-in.
%% RUN: exits 1 duckc check %s | FileCheck %s
%% CHECK: 1:21: error: {{.*}}'Color'
%% CHECK-NOT: memory
