%% An if needs its then.
%% RUN: exits 1 duckc check -w --lang=en %s | FileCheck %s --strict-whitespace --implicit-check-not=error:
%% CHECK: :[[@LINE+12]]:13: error: missing 'then' before '{' [syntax]
%% CHECK-NEXT: |   if (a < 1) { }
%% CHECK-NEXT: |             ^{{$}}
%% RUN: apply-fix %s -w > fixed.mms && duckc check -w fixed.mms
%% RUN: FileCheck %s --check-prefix=FIXED --match-full-lines < fixed.mms
%% FIXED: if (a < 1) then { }
%% The error lies between two characters, so its range is empty.
%% RUN: exits 1 duckc check -w --diagnostics=json %s | FileCheck %s --check-prefix=JSON
%% JSON: "column":13},"end":{"line":{{[0-9]+}},"column":13}
Program p;
var int a, b;
main() {
  if (a < 1) { }
  write(a, b);
}
