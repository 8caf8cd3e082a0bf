; RUN: duck-opt -passes=reduce-small-products -verify-each -S %s | FileCheck %s

; The product is promised to fit only after the check.
; CHECK-LABEL: @triple(
; CHECK-NEXT: [[OFFSET:%.*]] = sub i64 %n, -3074457345618258602
; CHECK-NEXT: icmp ugt i64 [[OFFSET]], 6148914691236517204
; CHECK: fits:
; CHECK-NEXT: mul nsw i64 %n, 3
define i64 @triple(i64 %n) {
  %pair = call { i64, i1 } @llvm.smul.with.overflow.i64(i64 %n, i64 3)
  %product = extractvalue { i64, i1 } %pair, 0
  %overflows = extractvalue { i64, i1 } %pair, 1
  br i1 %overflows, label %fail, label %fits
fits:
  ret i64 %product
fail:
  call void @duck_fail_overflow(i64 0, i64 %n)
  unreachable
}

; CHECK-LABEL: @large_factor(
; CHECK-NEXT: smul.with.overflow
define i64 @large_factor(i64 %n) {
  %pair = call { i64, i1 } @llvm.smul.with.overflow.i64(i64 %n, i64 11)
  %product = extractvalue { i64, i1 } %pair, 0
  %overflows = extractvalue { i64, i1 } %pair, 1
  br i1 %overflows, label %fail, label %fits
fits:
  ret i64 %product
fail:
  call void @duck_fail_overflow(i64 0, i64 %n)
  unreachable
}

; CHECK-LABEL: @negative_factor(
; CHECK-NEXT: smul.with.overflow
define i64 @negative_factor(i64 %n) {
  %pair = call { i64, i1 } @llvm.smul.with.overflow.i64(i64 %n, i64 -2)
  %product = extractvalue { i64, i1 } %pair, 0
  %overflows = extractvalue { i64, i1 } %pair, 1
  br i1 %overflows, label %fail, label %fits
fits:
  ret i64 %product
fail:
  call void @duck_fail_overflow(i64 0, i64 %n)
  unreachable
}

; CHECK-LABEL: @wrapped_result_is_used(
; CHECK-NEXT: smul.with.overflow
define i64 @wrapped_result_is_used(i64 %n) {
  %pair = call { i64, i1 } @llvm.smul.with.overflow.i64(i64 %n, i64 3)
  %product = extractvalue { i64, i1 } %pair, 0
  %overflows = extractvalue { i64, i1 } %pair, 1
  br i1 %overflows, label %fail, label %fits
fits:
  ret i64 %product
fail:
  call void @duck_fail_overflow(i64 0, i64 %product)
  unreachable
}

; The product would have to come before the phi that uses it.
; CHECK-LABEL: @used_by_phi(
; CHECK: smul.with.overflow
define i64 @used_by_phi(i64 %n) {
entry:
  %pair = call { i64, i1 } @llvm.smul.with.overflow.i64(i64 %n, i64 3)
  %product = extractvalue { i64, i1 } %pair, 0
  %overflows = extractvalue { i64, i1 } %pair, 1
  br i1 %overflows, label %fail, label %fits
fits:
  %result = phi i64 [ %product, %entry ]
  ret i64 %result
fail:
  call void @duck_fail_overflow(i64 0, i64 %n)
  unreachable
}

declare void @duck_fail_overflow(i64, i64) #0
attributes #0 = { "duck-failure" noreturn nounwind memory(argmem: read, inaccessiblemem: readwrite) }
