%% MeMySelf has no &&.
%% RUN: exits 1 duckc check -w --lang=en %s | FileCheck %s --strict-whitespace --implicit-check-not=error:
%% CHECK: :[[@LINE+9]]:13: error: this language has no '&&'; it writes '&' [syntax]
%% CHECK-NEXT: |   if (a < 1 && b < 1) then { }
%% CHECK-NEXT: |             ^^{{$}}
%% RUN: apply-fix %s -w > fixed.mms && duckc check -w fixed.mms
%% RUN: FileCheck %s --check-prefix=FIXED --match-full-lines < fixed.mms
%% FIXED: if (a < 1 & b < 1) then { }
Program p;
var int a, b;
main() {
  if (a < 1 && b < 1) then { }
  write(a, b);
}
