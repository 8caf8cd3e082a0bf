%% A write ends in a semicolon.
%% RUN: exits 1 duckc check -w --lang=en %s | FileCheck %s --strict-whitespace --implicit-check-not=error:
%% CHECK: :[[@LINE+12]]:11: error: missing ';' after ')' [syntax]
%% CHECK-NEXT: |   write(1)
%% CHECK-NEXT: |           ^{{$}}
%% RUN: apply-fix %s -w > fixed.mms && duckc check -w fixed.mms
%% RUN: FileCheck %s --check-prefix=FIXED --match-full-lines < fixed.mms
%% FIXED: write(1);
%% The error lies between two characters, so its range is empty.
%% RUN: exits 1 duckc check -w --diagnostics=json %s | FileCheck %s --check-prefix=JSON
%% JSON: "column":11},"end":{"line":{{[0-9]+}},"column":11}
Program p;
var int a, b;
main() {
  write(1)
  write(a, b);
}
