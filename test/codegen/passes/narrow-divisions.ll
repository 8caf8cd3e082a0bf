; RUN: duck-opt -passes=narrow-divisions -verify-each -S %s | FileCheck %s

; CHECK-LABEL: @small(
; CHECK: udiv i32 %{{.*}}, 10
define i64 @small(i64 %n) {
  %q = sdiv i64 %n, 10, !duck.ranges !{i64 0, i64 4294967295, i64 10, i64 10}
  ret i64 %q
}

; CHECK-LABEL: @just_too_large(
; CHECK: udiv i64 %n, 10
define i64 @just_too_large(i64 %n) {
  %q = sdiv i64 %n, 10, !duck.ranges !{i64 0, i64 4294967296, i64 10, i64 10}
  ret i64 %q
}

; CHECK-LABEL: @may_be_negative(
; CHECK-NEXT: sdiv i64 %n, %d{{$}}
; CHECK-NEXT: sdiv i64 %d, %n{{$}}
; CHECK-NEXT: sdiv i64 %q, %r{{$}}
define i64 @may_be_negative(i64 %n, i64 %d) {
  %q = sdiv i64 %n, %d, !duck.ranges !{i64 -1, i64 9, i64 1, i64 9}
  %r = sdiv i64 %d, %n, !duck.ranges !{i64 1, i64 9, i64 -1, i64 9}
  %unknown = sdiv i64 %q, %r
  ret i64 %unknown
}

; The built-in remainder has the sign of its divisor.
; CHECK-LABEL: @remainder(
; CHECK: [[R:%.*]] = srem i64 %n, 7
; CHECK: [[FIXED:%.*]] = add i64 [[R]], 7
; CHECK: select i1 %{{.*}}, i64 [[FIXED]], i64 [[R]]
; CHECK-NOT: call
define double @remainder(i64 %n) {
  %r = call double @duck_modulo_of_ints(i64 0, i64 %n, i64 7), !duck.ranges !{i64 -9, i64 9, i64 7, i64 7}
  ret double %r
}

; CHECK-LABEL: @any_divisor(
; CHECK: br i1 %{{.*}}, label %remainder.usual, label %remainder.rare
; CHECK: remainder.rare:
; CHECK-NEXT: call double @duck_modulo_of_ints
; CHECK: remainder.done:
; CHECK-NEXT: phi i64
define i64 @any_divisor(i64 %n, i64 %d) {
  %r = call double @duck_modulo_of_ints(i64 0, i64 %n, i64 %d)
  %bad = fcmp uge double %r, 0x43E0000000000000
  br i1 %bad, label %fail, label %fits
fits:
  %whole = fptosi double %r to i64
  ret i64 %whole
fail:
  call void @duck_fail_float_to_int(i64 0, double %r)
  unreachable
}

; A path around the conversion would also go around the store, or leave the float without a value.
; CHECK-LABEL: @store_before_conversion(
; CHECK-NOT: remainder.usual
; CHECK-LABEL: @float_used_too(
; CHECK-NOT: remainder.usual
define i64 @store_before_conversion(i64 %n, i64 %d, ptr %g) {
  %r = call double @duck_modulo_of_ints(i64 0, i64 %n, i64 %d)
  store i64 1, ptr %g
  %bad = fcmp uge double %r, 0x43E0000000000000
  br i1 %bad, label %fail, label %fits
fits:
  %whole = fptosi double %r to i64
  ret i64 %whole
fail:
  call void @duck_fail_float_to_int(i64 0, double %r)
  unreachable
}

define i64 @float_used_too(i64 %n, i64 %d, ptr %g) {
  %r = call double @duck_modulo_of_ints(i64 0, i64 %n, i64 %d)
  %whole = fptosi double %r to i64
  store double %r, ptr %g
  ret i64 %whole
}

; The next iteration needs a value that the path would go around.
; CHECK-LABEL: @used_by_phi(
; CHECK-NOT: remainder.usual
define void @used_by_phi(i64 %d, ptr %g) {
entry:
  br label %loop
loop:
  %i = phi i64 [ 0, %entry ], [ %next, %fits ]
  %r = call double @duck_modulo_of_ints(i64 0, i64 %i, i64 %d)
  %next = add i64 %i, 1
  %bad = fcmp uge double %r, 0x43E0000000000000
  br i1 %bad, label %fail, label %fits
fits:
  %whole = fptosi double %r to i64
  store i64 %whole, ptr %g
  br label %loop
fail:
  call void @duck_fail_float_to_int(i64 0, double %r)
  unreachable
}

declare double @duck_modulo_of_ints(i64, i64, i64)
declare void @duck_fail_float_to_int(i64, double) #0
attributes #0 = { "duck-failure" noreturn nounwind memory(argmem: read, inaccessiblemem: readwrite) }
