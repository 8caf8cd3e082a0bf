%% MeMySelf has no print.
%% RUN: exits 1 duckc check -w --lang=en %s | FileCheck %s --strict-whitespace --implicit-check-not=error:
%% CHECK: :[[@LINE+9]]:3: error: this language has no 'print'; it writes 'write' [undeclared-function]
%% CHECK-NEXT: |   print(a);
%% CHECK-NEXT: |   ^^^^^{{$}}
%% RUN: apply-fix %s -w > fixed.mms && duckc check -w fixed.mms
%% RUN: FileCheck %s --check-prefix=FIXED --match-full-lines < fixed.mms
%% FIXED: write(a);
Program p;
var int a, b;
main() {
  print(a);
  write(a, b);
}
