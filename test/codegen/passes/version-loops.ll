; RUN: duck-opt -passes=version-loops -verify-each -S %s | FileCheck %s
; RUN: duck-opt -passes=version-loops -verify-each -check-guards -S %s | FileCheck %s --check-prefix=SELF

; An array of 100 ints. Its marks start at byte 800, and its run is at byte 904.
@a = global [912 x i8] zeroinitializer
@shape.a = constant i64 0, !duck.unset !{[10 x i64] [i64 800, i64 1, i64 100, i64 0, i64 0, i64 904, i64 0, i64 0, i64 904, i64 912]}

; CHECK-LABEL: @index(
; CHECK: icmp sle i64 %{{.*}}, 99
; CHECK: br i1 %{{.*}}, label %entry.split, label %entry.split.checked
; CHECK: br i1 %outside.checked, label %fail
; CHECK: br i1 false, label %fail
; SELF-LABEL: @index(
; SELF: xor i1 %outside, false
; SELF: call void @duck_fail_false_proof
define void @index(i64 %n, i1 %c) {
entry:
  br label %loop
loop:
  %i = phi i64 [ 0, %entry ], [ %next, %latch ]
  %outside = icmp uge i64 %i, 100
  br i1 %outside, label %fail, label %body
body:
  br label %latch
latch:
  %next = add nsw i64 %i, 1
  %again = icmp slt i64 %next, %n
  br i1 %again, label %loop, label %done
done:
  ret void
fail:
  call void @duck_fail_index(i64 0)
  unreachable
}

; CHECK-LABEL: @call_in_loop(
; CHECK-NOT: .checked
define void @call_in_loop(i64 %n, i1 %c) {
entry:
  br label %loop
loop:
  %i = phi i64 [ 0, %entry ], [ %next, %latch ]
  %outside = icmp uge i64 %i, 100
  br i1 %outside, label %fail, label %body
body:
  call void @print()
  br label %latch
latch:
  %next = add nsw i64 %i, 1
  %again = icmp slt i64 %next, %n
  br i1 %again, label %loop, label %done
done:
  ret void
fail:
  call void @duck_fail_index(i64 0)
  unreachable
}

; The loop holds a cycle with two ways in.
; CHECK-LABEL: @irreducible(
; CHECK-NOT: .checked
define void @irreducible(i64 %n, i1 %c) {
entry:
  br label %loop
loop:
  %i = phi i64 [ 0, %entry ], [ %next, %latch ]
  %outside = icmp uge i64 %i, 100
  br i1 %outside, label %fail, label %body
body:
  br i1 %c, label %one, label %other
one:
  br label %other
other:
  br i1 %c, label %latch, label %one
latch:
  %next = add nsw i64 %i, 1
  %again = icmp slt i64 %next, %n
  br i1 %again, label %loop, label %done
done:
  ret void
fail:
  call void @duck_fail_index(i64 0)
  unreachable
}

; The divisor is not zero unless it is poison, which it may be where the arm is not taken.
; CHECK-LABEL: @division_in_index(
; CHECK-NOT: udiv
; CHECK: loop{{.*}}:
define void @division_in_index(i64 %n, i64 %x, ptr %d, i1 %c) {
entry:
  %divisor = load i64, ptr %d, !range !{i64 2, i64 99}
  br label %loop
loop:
  %i = phi i64 [ 0, %entry ], [ %next, %latch ]
  br i1 %c, label %arm, label %latch
arm:
  %quotient = udiv i64 %x, %divisor
  %index = add i64 %i, %quotient
  %outside = icmp uge i64 %index, 100
  br i1 %outside, label %fail, label %latch
latch:
  %next = add nsw i64 %i, 1
  %again = icmp slt i64 %next, %n
  br i1 %again, label %loop, label %done
done:
  ret void
fail:
  call void @duck_fail_index(i64 0)
  unreachable
}

; CHECK-LABEL: @unset(
; CHECK: load volatile i32
; CHECK: call i64 @duck_extend_run(
; CHECK: br i1 false, label %fail
define void @unset(i64 %n) {
entry:
  br label %loop
loop:
  %i = phi i64 [ 0, %entry ], [ %next, %set ]
  %address = getelementptr i8, ptr getelementptr (i8, ptr @a, i64 800), i64 %i
  %mark = load i8, ptr %address
  %unset = icmp eq i8 %mark, 0
  br i1 %unset, label %fail, label %set
set:
  %next = add nsw i64 %i, 1
  %again = icmp slt i64 %next, %n
  br i1 %again, label %loop, label %done
done:
  ret void
fail:
  call void @duck_fail_unset_at(i64 0, ptr @shape.a, ptr @a, i64 %i, i64 0, i64 0)
  unreachable
}

; This is what instcombine makes of the memset that clears a small array.
; CHECK-LABEL: @cleared_by_store(
; CHECK-NOT: .checked
define void @cleared_by_store(i64 %n) {
entry:
  br label %loop
loop:
  %i = phi i64 [ 0, %entry ], [ %next, %set ]
  store volatile i32 0, ptr getelementptr (i8, ptr @a, i64 800)
  %address = getelementptr i8, ptr getelementptr (i8, ptr @a, i64 800), i64 %i
  %mark = load i8, ptr %address
  %unset = icmp eq i8 %mark, 0
  br i1 %unset, label %fail, label %set
set:
  %next = add nsw i64 %i, 1
  %again = icmp slt i64 %next, %n
  br i1 %again, label %loop, label %done
done:
  ret void
fail:
  call void @duck_fail_unset_at(i64 0, ptr @shape.a, ptr @a, i64 %i, i64 0, i64 0)
  unreachable
}

; CHECK-LABEL: @cleared_by_memset(
; CHECK-NOT: .checked
define void @cleared_by_memset(i64 %n) {
entry:
  br label %loop
loop:
  %i = phi i64 [ 0, %entry ], [ %next, %set ]
  call void @llvm.memset.p0.i64(ptr @a, i8 0, i64 912, i1 true)
  %address = getelementptr i8, ptr getelementptr (i8, ptr @a, i64 800), i64 %i
  %mark = load i8, ptr %address
  %unset = icmp eq i8 %mark, 0
  br i1 %unset, label %fail, label %set
set:
  %next = add nsw i64 %i, 1
  %again = icmp slt i64 %next, %n
  br i1 %again, label %loop, label %done
done:
  ret void
fail:
  call void @duck_fail_unset_at(i64 0, ptr @shape.a, ptr @a, i64 %i, i64 0, i64 0)
  unreachable
}

; The element is unset at the failure only because the statements before it cleared the array.
; CHECK-LABEL: @statements_before_failure(
; CHECK-NOT: .checked
define void @statements_before_failure(i64 %n) {
entry:
  br label %loop
loop:
  %i = phi i64 [ 0, %entry ], [ %next, %set ]
  %address = getelementptr i8, ptr getelementptr (i8, ptr @a, i64 800), i64 %i
  %mark = load i8, ptr %address
  %unset = icmp eq i8 %mark, 0
  br i1 %unset, label %fail, label %set
set:
  %next = add nsw i64 %i, 1
  %again = icmp slt i64 %next, %n
  br i1 %again, label %loop, label %done
done:
  ret void
fail:
  call void @print()
  call void @duck_fail_unset_at(i64 0, ptr @shape.a, ptr @a, i64 %i, i64 0, i64 0)
  unreachable
}

; The counters i and k both run from 0 to 16 if k wraps around, but only the bounds of i are valid.
; The fast version must then never run.
; RUN: duck-opt -passes=version-loops,instsimplify -S %s | FileCheck %s --check-prefix=WRAPS
; WRAPS-LABEL: @bounds_that_wrap(
; WRAPS: br i1 false, label %entry.split, label %entry.split.checked
; CHECK-LABEL: @bounds_that_wrap(
define void @bounds_that_wrap(i64 %w) {
entry:
  br label %loop
loop:
  %i = phi i64 [ 0, %entry ], [ %next, %latch ]
  %k = phi i64 [ 0, %entry ], [ %k.next, %latch ]
  %outside = icmp uge i64 %w, 100
  br i1 %outside, label %fail, label %first
first:
  %small = call { i64, i1 } @llvm.sadd.with.overflow.i64(i64 %w, i64 %i)
  %small.overflows = extractvalue { i64, i1 } %small, 1
  br i1 %small.overflows, label %overflow, label %second
second:
  %huge = call { i64, i1 } @llvm.sadd.with.overflow.i64(i64 %k, i64 1152921504606846977)
  %k.next = extractvalue { i64, i1 } %huge, 0
  %huge.overflows = extractvalue { i64, i1 } %huge, 1
  br i1 %huge.overflows, label %overflow, label %latch
latch:
  %next = add i64 %i, 1
  %again = icmp ne i64 %next, 17
  br i1 %again, label %loop, label %done
done:
  ret void
fail:
  call void @duck_fail_index(i64 0)
  unreachable
overflow:
  call void @duck_fail_overflow(i64 0)
  unreachable
}

declare void @print()
declare void @duck_fail_index(i64) #0
declare void @duck_fail_overflow(i64) #0
declare void @duck_fail_unset_at(i64, ptr, ptr, i64, i64, i64) #0
attributes #0 = { "duck-failure" noreturn nounwind memory(argmem: read, inaccessiblemem: readwrite) }
