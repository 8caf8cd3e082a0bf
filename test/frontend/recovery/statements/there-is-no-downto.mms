%% There is no downto.
%% RUN: exits 1 duckc check -w --lang=en %s | FileCheck %s --strict-whitespace --implicit-check-not=error:
%% CHECK: :[[@LINE+9]]:14: error: expected 'to', but found 'downto' [syntax]
%% CHECK-NEXT: |   from a = 9 downto 1 do { }
%% CHECK-NEXT: |              ^^^^^^{{$}}
%% No fix is offered, since any guess could compile and mean something else.
%% RUN: exits 1 duckc check -w --diagnostics=json %s | FileCheck %s --check-prefix=JSON
%% JSON: "fixes":[]
Program p;
var int a, b;
main() {
  from a = 9 downto 1 do { }
  write(a, b);
}
