; RUN: duck-opt -passes=check-promises -verify-each -S %s | FileCheck %s

@array = global [10 x i8] zeroinitializer

; CHECK-LABEL: @no_wrap(
; CHECK-NEXT: %sum = add i64 %a, %b
; CHECK: sext i64 %a to i128
; CHECK: br i1 %{{.*}}, label %false_proof
; CHECK: call void @duck_fail_false_proof
define i64 @no_wrap(i64 %a, i64 %b) {
  %sum = add nsw i64 %a, %b
  ret i64 %sum
}

; CHECK-LABEL: @element(
; CHECK-NEXT: getelementptr i8, ptr @array
; CHECK: icmp ugt i64 %{{.*}}, 10
; CHECK: %value = load i8, ptr %address, align 1{{$}}
; CHECK: icmp uge i8 %{{.*}}, 5
define i8 @element(i64 %i) {
  %address = getelementptr inbounds i8, ptr @array, i64 %i
  %value = load i8, ptr %address, !range !{i8 2, i8 7}
  ret i8 %value
}

; CHECK-LABEL: @no_promise(
; CHECK-NEXT: add i64
; CHECK-NEXT: ret
define i64 @no_promise(i64 %a, i64 %b) {
  %sum = add i64 %a, %b
  ret i64 %sum
}
