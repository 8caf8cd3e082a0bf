; RUN: duck-opt -passes=rotate-past-checks -verify-each -S %s | FileCheck %s

; The loop ends in a check and starts with its test. Afterwards it ends in the test.
; CHECK-LABEL: @test_at_top(
; CHECK: br i1 %goesOn1, label %body.lr.ph, label %done
; CHECK: test:
; CHECK: br i1 %goesOn, label %body
; CHECK: body:
; CHECK-NEXT: phi i64 [ 0, %body.lr.ph ], [ %k, %test ]
define void @test_at_top(i64 %n, i64 %l) {
entry:
  br label %test
test:
  %k = phi i64 [ 0, %entry ], [ %next, %body ]
  %sum = phi i64 [ %l, %entry ], [ %nextSum, %body ]
  %goesOn = icmp sle i64 %sum, %n
  br i1 %goesOn, label %body, label %done
body:
  call void @use(i64 %k)
  %next = add i64 %k, 1
  %pair = call { i64, i1 } @llvm.sadd.with.overflow.i64(i64 %next, i64 %l)
  %nextSum = extractvalue { i64, i1 } %pair, 0
  %overflows = extractvalue { i64, i1 } %pair, 1
  br i1 %overflows, label %fail, label %test
fail:
  call void @duck_fail_wrapped(i64 0)
  unreachable
done:
  ret void
}

; A loop that ends in its test already stays as it is, though it can also leave at its top.
; CHECK-LABEL: @test_at_bottom(
; CHECK: entry:
; CHECK-NEXT: br label %top
; CHECK: br i1 %goesOn, label %top
define void @test_at_bottom(i64 %n, i64 %l) {
entry:
  br label %top
top:
  %k = phi i64 [ 0, %entry ], [ %next, %body ]
  %isFound = icmp eq i64 %k, %l
  br i1 %isFound, label %done, label %body
body:
  call void @use(i64 %k)
  %next = add i64 %k, 1
  %goesOn = icmp slt i64 %next, %n
  br i1 %goesOn, label %top, label %done
done:
  ret void
}

; A loop that only a failure ends has no test to move.
; CHECK-LABEL: @only_checks(
; CHECK: entry:
; CHECK-NEXT: br label %top
define void @only_checks(i64 %n, i64 %l) {
entry:
  br label %top
top:
  %k = phi i64 [ 0, %entry ], [ %next, %body ]
  %isBad = icmp eq i64 %k, %l
  br i1 %isBad, label %fail, label %body
body:
  %next = add i64 %k, 1
  %isWorse = icmp eq i64 %next, %n
  br i1 %isWorse, label %fail, label %top
fail:
  call void @duck_fail_wrapped(i64 0)
  unreachable
}

declare void @use(i64)
declare void @duck_fail_wrapped(i64) noreturn "duck-failure"
