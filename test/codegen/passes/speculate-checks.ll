; RUN: duck-opt -passes=speculate-checks -verify-each -S %s | FileCheck %s

@g = global i64 0

; The operands may be poison if the arm is not taken, so the condition is frozen. The failure is
; reached only if the arm is taken.
; CHECK-LABEL: @hoisted(
; CHECK: sadd.with.overflow
; CHECK: [[FROZEN:%.*]] = freeze i1 %overflows
; CHECK-NEXT: br i1 [[FROZEN]], label %[[RARE:.*]], label %[[USUAL:.*]], !prof
; CHECK: [[RARE]]:
; CHECK-NEXT: br i1 %c, label %fail, label %[[USUAL]]
define i64 @hoisted(i1 %c, i64 %n, i64 %m) {
entry:
  br i1 %c, label %then, label %join
then:
  %pair = call { i64, i1 } @llvm.sadd.with.overflow.i64(i64 %n, i64 %m)
  %sum = extractvalue { i64, i1 } %pair, 0
  %overflows = extractvalue { i64, i1 } %pair, 1
  br i1 %overflows, label %fail, label %fits
fits:
  br label %join
join:
  %result = phi i64 [ %sum, %fits ], [ %n, %entry ]
  ret i64 %result
fail:
  call void @duck_fail_overflow(i64 0, i64 %n)
  unreachable
}

; CHECK-LABEL: @flags_are_dropped(
; CHECK-NEXT: entry:
; CHECK-NEXT: %twice = add i64 %n, %n
define i64 @flags_are_dropped(i1 %c, i64 %n, i64 %m) {
entry:
  br i1 %c, label %then, label %join
then:
  %twice = add nsw i64 %n, %n
  %pair = call { i64, i1 } @llvm.sadd.with.overflow.i64(i64 %n, i64 %m)
  %sum = extractvalue { i64, i1 } %pair, 0
  %overflows = extractvalue { i64, i1 } %pair, 1
  br i1 %overflows, label %fail, label %fits
fits:
  br label %join
join:
  %result = phi i64 [ %sum, %fits ], [ %n, %entry ]
  ret i64 %result
fail:
  call void @duck_fail_overflow(i64 0, i64 %twice)
  unreachable
}

; The user's statements before a certain failure are no check: they must see the store.
; CHECK-LABEL: @statements_before_failure(
; CHECK-NEXT: entry:
; CHECK-NEXT: br i1 %c, label %then
define i64 @statements_before_failure(i1 %c, i64 %n, i64 %m) {
entry:
  br i1 %c, label %then, label %join
then:
  store i64 %n, ptr @g
  %pair = call { i64, i1 } @llvm.sadd.with.overflow.i64(i64 %n, i64 %m)
  %sum = extractvalue { i64, i1 } %pair, 0
  %overflows = extractvalue { i64, i1 } %pair, 1
  br i1 %overflows, label %fail, label %fits
fits:
  br label %join
join:
  %result = phi i64 [ %sum, %fits ], [ %n, %entry ]
  ret i64 %result
fail:
  call void @print_g()
  call void @duck_fail_overflow(i64 0, i64 %n)
  unreachable
}

; CHECK-LABEL: @failure_that_loads(
; CHECK-NEXT: entry:
; CHECK-NEXT: br i1 %c, label %then
define i64 @failure_that_loads(i1 %c, i64 %n, i64 %m) {
entry:
  br i1 %c, label %then, label %join
then:
  store i64 %n, ptr @g
  %pair = call { i64, i1 } @llvm.sadd.with.overflow.i64(i64 %n, i64 %m)
  %sum = extractvalue { i64, i1 } %pair, 0
  %overflows = extractvalue { i64, i1 } %pair, 1
  br i1 %overflows, label %fail, label %fits
fits:
  br label %join
join:
  %result = phi i64 [ %sum, %fits ], [ %n, %entry ]
  ret i64 %result
fail:
  %seen = load i64, ptr @g
  call void @duck_fail_overflow(i64 0, i64 %seen)
  unreachable
}

; CHECK-LABEL: @call_before_check(
; CHECK-NEXT: entry:
; CHECK-NEXT: br i1 %c, label %then
define i64 @call_before_check(i1 %c, i64 %n, i64 %m) {
entry:
  br i1 %c, label %then, label %join
then:
  call void @print_g()
  %pair = call { i64, i1 } @llvm.sadd.with.overflow.i64(i64 %n, i64 %m)
  %sum = extractvalue { i64, i1 } %pair, 0
  %overflows = extractvalue { i64, i1 } %pair, 1
  br i1 %overflows, label %fail, label %fits
fits:
  br label %join
join:
  %result = phi i64 [ %sum, %fits ], [ %n, %entry ]
  ret i64 %result
fail:
  call void @duck_fail_overflow(i64 0, i64 %n)
  unreachable
}

; The report needs a value that cannot be computed early.
; CHECK-LABEL: @division_in_report(
; CHECK-NEXT: entry:
; CHECK-NEXT: br i1 %c, label %then
define i64 @division_in_report(i1 %c, i64 %n, i64 %m) {
entry:
  br i1 %c, label %then, label %join
then:
  %q = sdiv i64 %n, %m
  %pair = call { i64, i1 } @llvm.sadd.with.overflow.i64(i64 %n, i64 %m)
  %sum = extractvalue { i64, i1 } %pair, 0
  %overflows = extractvalue { i64, i1 } %pair, 1
  br i1 %overflows, label %fail, label %fits
fits:
  br label %join
join:
  %result = phi i64 [ %sum, %fits ], [ %n, %entry ]
  ret i64 %result
fail:
  call void @duck_fail_overflow(i64 0, i64 %q)
  unreachable
}

; A later check must not pass the failures of a switch.
; CHECK-LABEL: @switch_in_arm(
; CHECK-NEXT: entry:
; CHECK-NEXT: br i1 %c, label %then
define i64 @switch_in_arm(i1 %c, i64 %n) {
entry:
  br i1 %c, label %then, label %join
then:
  switch i64 %n, label %other [ i64 0, label %zero ]
other:
  %large = icmp ugt i64 %n, 9
  br i1 %large, label %fail, label %fits
fits:
  br label %join
join:
  ret i64 %n
zero:
  call void @duck_fail_overflow(i64 1, i64 0)
  unreachable
fail:
  call void @duck_fail_overflow(i64 2, i64 %n)
  unreachable
}

declare void @print_g()
declare void @duck_fail_overflow(i64, i64) #0
attributes #0 = { "duck-failure" noreturn nounwind memory(argmem: read, inaccessiblemem: readwrite) }
