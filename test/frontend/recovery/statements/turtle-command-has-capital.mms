%% A turtle command has a capital.
%% RUN: exits 1 duckc check -w --lang=en %s | FileCheck %s --strict-whitespace --implicit-check-not=error:
%% CHECK: :[[@LINE+9]]:3: error: 'line' is written 'Line': upper and lower case differ [undeclared-function]
%% CHECK-NEXT: |   line(5);
%% CHECK-NEXT: |   ^^^^{{$}}
%% RUN: apply-fix %s -w > fixed.mms && duckc check -w fixed.mms
%% RUN: FileCheck %s --check-prefix=FIXED --match-full-lines < fixed.mms
%% FIXED: Line(5);
Program p;
var int a, b;
main() {
  line(5);
  write(a, b);
}
