%% A returned value has parentheses.
%% The mistake does not hide the error in the statements.
%% RUN: exits 1 duckc check -w --lang=en %s | FileCheck %s --implicit-check-not=': error:'
%% CHECK: :[[@LINE+2]]:35: error: 'return' must be followed by parentheses [syntax]
%% CHECK: :[[@LINE+1]]:60: error: the variable 'zz' is not declared [undeclared-variable]
Program p; module int f(int n); { return n + 1; } main() { zz = 1; }
