; RUN: duck-opt -passes='fence-unbounded-loops,loop-mssa(licm)' -verify-each -S %s | FileCheck %s

; Without the fence, LLVM divides before the loop that never ends if k is zero.
; RUN: duck-opt -passes='loop-mssa(licm)' -S %s | FileCheck %s --check-prefix=UNFENCED
; UNFENCED-LABEL: @endless(
; UNFENCED-NEXT: entry:
; UNFENCED: udiv
; UNFENCED: outer:

@g = global i64 0

; CHECK-LABEL: @endless(
; CHECK: after:
; CHECK-NEXT: call void asm sideeffect "", ""()
; CHECK-NEXT: udiv
define void @endless(i64 %n, i64 %k, i1 %more) {
entry:
  br label %outer
outer:
  br label %inner
inner:
  %j = phi i64 [ 0, %outer ], [ %next, %inner ]
  %next = lshr i64 %j, 1
  %again = icmp eq i64 %k, 0
  br i1 %again, label %inner, label %after
after:
  %quotient = udiv i64 %n, %k
  store i64 %quotient, ptr @g
  br i1 %more, label %outer, label %done
done:
  ret void
}

; A loop with a bound needs no fence, and loses the one that it had.
; CHECK-LABEL: @bounded(
; CHECK-NOT: asm
; CHECK: done:
define void @bounded(i64 %n, i64 %k, i1 %more) {
entry:
  br label %outer
outer:
  br label %inner
inner:
  %j = phi i64 [ 0, %outer ], [ %next, %inner ]
  %next = add nsw i64 %j, 1
  %again = icmp slt i64 %next, %n
  br i1 %again, label %inner, label %after
after:
  call void asm sideeffect "", ""() "duck-fence"
  %quotient = udiv i64 %n, %k
  store i64 %quotient, ptr @g
  br i1 %more, label %outer, label %done
done:
  ret void
}

; CHECK-LABEL: @two_ways_in(
; CHECK: call void asm
define void @two_ways_in(i1 %c) {
  br i1 %c, label %one, label %other
one:
  br label %other
other:
  br i1 %c, label %one, label %done
done:
  ret void
}

; The failure of a check stays as it is.
; CHECK-LABEL: @failure(
; CHECK: fail:
; CHECK-NEXT: call void @duck_fail_division
define void @failure(i1 %c) {
  br label %loop
loop:
  br i1 %c, label %fail, label %loop
fail:
  call void @duck_fail_division(i64 0)
  unreachable
}

declare void @duck_fail_division(i64) "duck-failure" noreturn
