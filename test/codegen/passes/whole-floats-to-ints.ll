; RUN: duck-opt -passes=whole-floats-to-ints -verify-each -S %s | FileCheck %s

; CHECK-LABEL: @comparison(
; CHECK: [[SUM:%.*]] = add i64 %n, 1
; CHECK: [[SAME:%.*]] = icmp eq i64 [[SUM]], 3
; CHECK: ret i1 [[SAME]]
define i1 @comparison(i64 %n) {
  %f = sitofp i64 %n to double
  %sum = fadd double %f, 1.0, !duck.ranges !{i64 0, i64 6, i64 1, i64 1}
  %same = fcmp oeq double %sum, 3.0, !duck.ranges !{i64 1, i64 7, i64 3, i64 3}
  ret i1 %same
}

; CHECK-LABEL: @round_trip(
; CHECK: ret i64 %n
define i64 @round_trip(i64 %n) {
  %f = sitofp i64 %n to double
  %back = fptosi double %f to i64, !duck.ranges !{i64 0, i64 9007199254740992, i64 0, i64 0}
  ret i64 %back
}

; A float rounds 2^53 + 1.
; CHECK-LABEL: @may_round(
; CHECK: ret i64 %back
define i64 @may_round(i64 %n) {
  %f = sitofp i64 %n to double
  %back = fptosi double %f to i64, !duck.ranges !{i64 0, i64 9007199254740993, i64 0, i64 0}
  ret i64 %back
}

; CHECK-LABEL: @not_exact(
; CHECK-NOT: {{ (mul|sdiv) }}
define double @not_exact(i64 %n) {
  %f = sitofp i64 %n to double
  %square = fmul double %f, %f, !duck.ranges !{i64 0, i64 1000000000, i64 0, i64 1000000000}
  %half = fdiv double %f, 2.0, !duck.ranges !{i64 0, i64 1000000000, i64 2, i64 2}
  ret double %half
}
