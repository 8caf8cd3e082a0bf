%% A chained comparison is split with &.
%% RUN: exits 1 duckc check -w --lang=en %s | FileCheck %s --strict-whitespace --implicit-check-not=error:
%% CHECK: :[[@LINE+9]]:13: error: comparisons cannot be chained; write two, joined by '&' [syntax]
%% CHECK-NEXT: |   if (1 < a < 3) then { }
%% CHECK-NEXT: |             ^{{$}}
%% RUN: apply-fix %s -w > fixed.mms && duckc check -w fixed.mms
%% RUN: FileCheck %s --check-prefix=FIXED --match-full-lines < fixed.mms
%% FIXED: if (1 < a & a < 3) then { }
Program p;
var int a, b;
main() {
  if (1 < a < 3) then { }
  write(a, b);
}
