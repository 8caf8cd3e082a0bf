; RUN: duck-opt -passes=inline-recursion -verify-each -S %s | FileCheck %s

; Three levels give four copies of the body.
; CHECK-LABEL: define void @count(
; CHECK-COUNT-4: call void @print(
; CHECK-NOT: call void @print(
define void @count(i64 %n) {
  %ends = icmp eq i64 %n, 0
  br i1 %ends, label %done, label %more
more:
  %less = sub i64 %n, 1
  call void @count(i64 %less)
  call void @print(i64 %n)
  br label %done
done:
  ret void
}

; CHECK-LABEL: define i64 @tail(
; CHECK-NOT: call
; CHECK: br label %tailrecurse
define i64 @tail(i64 %n) {
  %ends = icmp eq i64 %n, 0
  br i1 %ends, label %done, label %more
more:
  %less = sub i64 %n, 1
  %result = call i64 @tail(i64 %less)
  ret i64 %result
done:
  ret i64 7
}

; Copies of an array would take more stack than the call budget allows for.
; CHECK-LABEL: define void @with_array(
; CHECK-NEXT: alloca
; CHECK-NEXT: call void @with_array(
; CHECK-NEXT: ret
define void @with_array(i64 %n) {
  %array = alloca [80 x i8]
  call void @with_array(i64 %n)
  ret void
}

; CHECK-LABEL: define void @with_loop(
; CHECK: call void @with_loop(
; CHECK-NOT: call void @with_loop(
define void @with_loop(i1 %again) {
  br label %loop
loop:
  call void @with_loop(i1 false)
  br i1 %again, label %loop, label %done
done:
  ret void
}

declare void @print(i64)
