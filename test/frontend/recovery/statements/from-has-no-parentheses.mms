%% `from` has no parentheses.
%% RUN: exits 1 duckc check -w --lang=en %s | FileCheck %s --strict-whitespace --implicit-check-not=error:
%% CHECK: :[[@LINE+9]]:8: error: 'from' takes no parentheses in this language [syntax]
%% CHECK-NEXT: |   from (a = 1 to 3) do { }
%% CHECK-NEXT: |        ^^^^^^^^^^^^{{$}}
%% RUN: apply-fix %s -w > fixed.mms && duckc check -w fixed.mms
%% RUN: FileCheck %s --check-prefix=FIXED --match-full-lines < fixed.mms
%% FIXED: from a = 1 to 3 do { }
Program p;
var int a, b;
main() {
  from (a = 1 to 3) do { }
  write(a, b);
}
