%% `main` is not called.
%% RUN: exits 1 duckc check -w --lang=en %s | FileCheck %s --strict-whitespace --implicit-check-not=error:
%% CHECK: :[[@LINE+6]]:3: error: 'main' cannot be called; it runs once, when the program starts [call-to-main]
%% CHECK-NEXT: |   main();
%% CHECK-NEXT: |   ^^^^{{$}}
Program p;
var int a, b;
main() {
  main();
  write(a, b);
}
