%% The call before the missing return sees the global that the same arm has just stored.
%% RUN: echo 80 | everywhere %s | FileCheck %s
%% CHECK: {{^80$}}
%% CHECK-NEXT: [missing-return]
Program p;
var int last, n;
module void show(); { write(last); }
module int grade(int mark); {
  if (mark <= 0) then { return (0); }
  last = mark;
  if (mark < 60) then { return (1); }
  show();
}
main() {
  read(n);
  last = 1;
  n = grade(n - 70) + grade(n);
  write(n);
}
