%% The condition of a while has parentheses.
%% RUN: exits 1 duckc check -w --lang=en %s | FileCheck %s --strict-whitespace --implicit-check-not=error:
%% CHECK: :[[@LINE+9]]:3: error: 'while' must be followed by parentheses [syntax]
%% CHECK-NEXT: |   while a > 1 do { }
%% CHECK-NEXT: |   ^^^^^{{$}}
%% RUN: apply-fix %s -w > fixed.mms && duckc check -w fixed.mms
%% RUN: FileCheck %s --check-prefix=FIXED --match-full-lines < fixed.mms
%% FIXED: while (a > 1) do { }
Program p;
var int a, b;
main() {
  while a > 1 do { }
  write(a, b);
}
