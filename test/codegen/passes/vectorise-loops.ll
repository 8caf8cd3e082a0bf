; RUN: duck-opt -passes=vectorise-loops -verify-each -S %s | FileCheck %s

; The alias analysis of globals must not outlive the pass, which takes their addresses.
; RUN: duck-opt -passes='require<globals-aa>,vectorise-loops,require<globals-aa>' \
; RUN:   -debug-pass-manager -disable-output %s 2>&1 | FileCheck %s --check-prefix=ALIASES
; ALIASES-COUNT-2: Running analysis: GlobalsAA

@a = internal global [8000 x i8] zeroinitializer
@b = internal global [800000 x i8] zeroinitializer
@g = internal global i64 0

; CHECK-LABEL: define void @eight_behind(
; CHECK: call {{.*}} @vector.eight_behind(
define void @eight_behind(i64 %n, i64 %k) {
entry:
  br label %loop
loop:
  %i = phi i64 [ 8, %entry ], [ %next, %latch ]
  %here = getelementptr i64, ptr @a, i64 %i
  %x = load i64, ptr %here
  %j = sub i64 %i, 8
  %there = getelementptr i64, ptr @a, i64 %j
  %y = load i64, ptr %there
  %pair = call { i64, i1 } @llvm.sadd.with.overflow.i64(i64 %x, i64 %y)
  %sum = extractvalue { i64, i1 } %pair, 0
  %overflows = extractvalue { i64, i1 } %pair, 1
  br i1 %overflows, label %fail, label %latch
latch:
  store i64 %sum, ptr %here
  %next = add nsw i64 %i, 1
  %again = icmp slt i64 %next, %n
  br i1 %again, label %loop, label %done
done:
  ret void
fail:
  call void @duck_fail_overflow(i64 0)
  unreachable
}

; CHECK-LABEL: define void @seven_behind(
; CHECK-NOT: call {{.*}} @vector.seven_behind(
define void @seven_behind(i64 %n, i64 %k) {
entry:
  br label %loop
loop:
  %i = phi i64 [ 8, %entry ], [ %next, %latch ]
  %here = getelementptr i64, ptr @a, i64 %i
  %x = load i64, ptr %here
  %j = sub i64 %i, 7
  %there = getelementptr i64, ptr @a, i64 %j
  %y = load i64, ptr %there
  %pair = call { i64, i1 } @llvm.sadd.with.overflow.i64(i64 %x, i64 %y)
  %sum = extractvalue { i64, i1 } %pair, 0
  %overflows = extractvalue { i64, i1 } %pair, 1
  br i1 %overflows, label %fail, label %latch
latch:
  store i64 %sum, ptr %here
  %next = add nsw i64 %i, 1
  %again = icmp slt i64 %next, %n
  br i1 %again, label %loop, label %done
done:
  ret void
fail:
  call void @duck_fail_overflow(i64 0)
  unreachable
}

; A distance that is not known is tested before the loop.
; CHECK-LABEL: define void @some_behind(
; CHECK: icmp uge i64 %{{.*}}, 63
; CHECK: call {{.*}} @vector.some_behind(
define void @some_behind(i64 %n, i64 %k) {
entry:
  br label %loop
loop:
  %i = phi i64 [ 8, %entry ], [ %next, %latch ]
  %here = getelementptr i64, ptr @a, i64 %i
  %x = load i64, ptr %here
  %j = sub i64 %i, %k
  %there = getelementptr i64, ptr @a, i64 %j
  %y = load i64, ptr %there
  %pair = call { i64, i1 } @llvm.sadd.with.overflow.i64(i64 %x, i64 %y)
  %sum = extractvalue { i64, i1 } %pair, 0
  %overflows = extractvalue { i64, i1 } %pair, 1
  br i1 %overflows, label %fail, label %latch
latch:
  store i64 %sum, ptr %here
  %next = add nsw i64 %i, 1
  %again = icmp slt i64 %next, %n
  br i1 %again, label %loop, label %done
done:
  ret void
fail:
  call void @duck_fail_overflow(i64 0)
  unreachable
}

; CHECK-LABEL: define void @column(
; CHECK: call {{.*}} @vector.column(
define void @column(i64 %n, i64 %k) {
entry:
  br label %loop
loop:
  %i = phi i64 [ 8, %entry ], [ %next, %latch ]
  %here = getelementptr i64, ptr @a, i64 %i
  %x = load i64, ptr %here
  %j = mul i64 %i, 100
  %there = getelementptr i64, ptr @b, i64 %j
  %y = load i64, ptr %there
  %pair = call { i64, i1 } @llvm.sadd.with.overflow.i64(i64 %x, i64 %y)
  %sum = extractvalue { i64, i1 } %pair, 0
  %overflows = extractvalue { i64, i1 } %pair, 1
  br i1 %overflows, label %fail, label %latch
latch:
  store i64 %sum, ptr %here
  %next = add nsw i64 %i, 1
  %again = icmp slt i64 %next, %n
  br i1 %again, label %loop, label %done
done:
  ret void
fail:
  call void @duck_fail_overflow(i64 0)
  unreachable
}

; The loads come before the check, so the vector loop must end where the arrays do.
; CHECK-LABEL: define void @array_ends(
; CHECK: call i64 @llvm.smin.i64(i64 %{{.*}}, i64 991)
; CHECK: call {{.*}} @vector.array_ends(
define void @array_ends(i64 %n) {
entry:
  br label %loop
loop:
  %i = phi i64 [ 8, %entry ], [ %next, %latch ]
  %here = getelementptr i64, ptr @a, i64 %i
  %x = load i64, ptr %here
  %fails = icmp eq i64 %x, 0
  br i1 %fails, label %fail, label %latch
latch:
  %next = add nsw i64 %i, 1
  %again = icmp slt i64 %next, %n
  br i1 %again, label %loop, label %done
done:
  ret void
fail:
  call void @duck_fail_overflow(i64 0)
  unreachable
}

; Of an array whose size is not known, nothing may be loaded ahead of a check.
; CHECK-LABEL: define void @unknown_size(
; CHECK-NOT: @vector.
define void @unknown_size(i64 %n, ptr %v) {
entry:
  br label %loop
loop:
  %i = phi i64 [ 8, %entry ], [ %next, %latch ]
  %here = getelementptr i64, ptr %v, i64 %i
  %x = load i64, ptr %here
  %fails = icmp eq i64 %x, 0
  br i1 %fails, label %fail, label %latch
latch:
  %next = add nsw i64 %i, 1
  %again = icmp slt i64 %next, %n
  br i1 %again, label %loop, label %done
done:
  ret void
fail:
  call void @duck_fail_overflow(i64 0)
  unreachable
}

; A sum into a global. The vector loop skips the store, which the last iteration repeats.
; CHECK-LABEL: define void @sum(
; CHECK: call {{.*}} @vector.sum(
define void @sum(i64 %n, i64 %k) {
entry:
  br label %loop
loop:
  %i = phi i64 [ 8, %entry ], [ %next, %latch ]
  %y = phi i64 [ %k, %entry ], [ %sum, %latch ]
  %here = getelementptr i64, ptr @a, i64 %i
  %x = load i64, ptr %here
  %pair = call { i64, i1 } @llvm.sadd.with.overflow.i64(i64 %x, i64 %y)
  %sum = extractvalue { i64, i1 } %pair, 0
  %overflows = extractvalue { i64, i1 } %pair, 1
  br i1 %overflows, label %fail, label %latch
latch:
  store i64 %sum, ptr @g
  %next = add nsw i64 %i, 1
  %again = icmp slt i64 %next, %n
  br i1 %again, label %loop, label %done
done:
  ret void
fail:
  call void @duck_fail_overflow(i64 0)
  unreachable
}

; The statements before this failure would print the global that the vector loop has not stored.
; CHECK-LABEL: define void @statements_before_failure(
; CHECK-NOT: call {{.*}} @vector.statements_before_failure(
define void @statements_before_failure(i64 %n, i64 %k) {
entry:
  br label %loop
loop:
  %i = phi i64 [ 8, %entry ], [ %next, %latch ]
  %y = phi i64 [ %k, %entry ], [ %sum, %latch ]
  %here = getelementptr i64, ptr @a, i64 %i
  %x = load i64, ptr %here
  %pair = call { i64, i1 } @llvm.sadd.with.overflow.i64(i64 %x, i64 %y)
  %sum = extractvalue { i64, i1 } %pair, 0
  %overflows = extractvalue { i64, i1 } %pair, 1
  br i1 %overflows, label %fail, label %latch
latch:
  store i64 %sum, ptr @g
  %next = add nsw i64 %i, 1
  %again = icmp slt i64 %next, %n
  br i1 %again, label %loop, label %done
done:
  ret void
fail:
  call void @print_g()
  call void @duck_fail_overflow(i64 0)
  unreachable
}

; Each partial sum is stored, so the order of the additions shows.
; CHECK-LABEL: define void @prefix_sums(
; CHECK-NOT: call {{.*}} @vector.prefix_sums(
define void @prefix_sums(i64 %n, i64 %k) {
entry:
  br label %loop
loop:
  %i = phi i64 [ 8, %entry ], [ %next, %latch ]
  %y = phi i64 [ %k, %entry ], [ %sum, %latch ]
  %here = getelementptr i64, ptr @a, i64 %i
  %x = load i64, ptr %here
  %pair = call { i64, i1 } @llvm.sadd.with.overflow.i64(i64 %x, i64 %y)
  %sum = extractvalue { i64, i1 } %pair, 0
  %overflows = extractvalue { i64, i1 } %pair, 1
  br i1 %overflows, label %fail, label %latch
latch:
  store i64 %sum, ptr %here
  %next = add nsw i64 %i, 1
  %again = icmp slt i64 %next, %n
  br i1 %again, label %loop, label %done
done:
  ret void
fail:
  call void @duck_fail_overflow(i64 0)
  unreachable
}

; CHECK-LABEL: define void @float_sum(
; CHECK-NOT: call {{.*}} @vector.float_sum(
define void @float_sum(i64 %n, i64 %k) {
entry:
  br label %loop
loop:
  %i = phi i64 [ 8, %entry ], [ %next, %latch ]
  %real = phi double [ 0.0, %entry ], [ %more, %latch ]
  %here = getelementptr i64, ptr @a, i64 %i
  %x = load i64, ptr %here
  %y = add i64 %k, 1
  %more = fadd double %real, 0.1
  %pair = call { i64, i1 } @llvm.sadd.with.overflow.i64(i64 %x, i64 %y)
  %sum = extractvalue { i64, i1 } %pair, 0
  %overflows = extractvalue { i64, i1 } %pair, 1
  br i1 %overflows, label %fail, label %latch
latch:
  store i64 %sum, ptr %here
  %next = add nsw i64 %i, 1
  %again = icmp slt i64 %next, %n
  br i1 %again, label %loop, label %done
done:
  ret void
fail:
  call void @duck_fail_overflow(i64 0)
  unreachable
}

; The store comes after the branch that bails out.
; CHECK-LABEL: define internal { i64 } @vector.eight_behind(
; CHECK: add <8 x i64>
; CHECK: br i1 %{{.*}}, label %done, label %passed
; CHECK: masked.store.v8i64

; CHECK-LABEL: define internal { i64 } @vector.column(
; CHECK-COUNT-8: load i64, ptr

; CHECK-LABEL: define internal { i64, i64 } @vector.sum(
; CHECK-NOT: store
; CHECK: vector.reduce.add.v8i64

declare void @print_g()
declare void @duck_fail_overflow(i64) #0
attributes #0 = { "duck-failure" noreturn nounwind memory(argmem: read, inaccessiblemem: readwrite) }
