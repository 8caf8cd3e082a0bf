%% A char has single quotes.
%% RUN: exits 1 duckc check -w --lang=en %s | FileCheck %s --strict-whitespace --implicit-check-not=error:
%% CHECK: :[[@LINE+9]]:12: error: a character goes between single quotes [syntax]
%% CHECK-NEXT: |   if (a == "s") then { }
%% CHECK-NEXT: |            ^^^{{$}}
%% RUN: apply-fix %s -w > fixed.mms && duckc check -w fixed.mms
%% RUN: FileCheck %s --check-prefix=FIXED --match-full-lines < fixed.mms
%% FIXED: if (a == 's') then { }
Program p;
var int a, b;
main() {
  if (a == "s") then { }
  write(a, b);
}
