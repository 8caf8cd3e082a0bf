%% MeMySelf's main has parentheses.
%% The mistake does not hide the error in the statements.
%% RUN: exits 1 duckc check -w --lang=en %s | FileCheck %s --implicit-check-not=': error:'
%% CHECK: :[[@LINE+2]]:12: error: 'main' must be followed by parentheses [syntax]
%% CHECK: :[[@LINE+1]]:19: error: the variable 'zz' is not declared [undeclared-variable]
Program p; main { zz = 1; }
