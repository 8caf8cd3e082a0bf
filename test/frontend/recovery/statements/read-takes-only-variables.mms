%% `read` takes only variables.
%% RUN: exits 1 duckc check -w --lang=en %s | FileCheck %s --strict-whitespace --implicit-check-not=error:
%% CHECK: :[[@LINE+6]]:10: error: expected ')' or ',', but found '+' [syntax]
%% CHECK-NEXT: |   read(a + 1);
%% CHECK-NEXT: |          ^{{$}}
Program p;
var int a, b;
main() {
  read(a + 1);
  write(a, b);
}
