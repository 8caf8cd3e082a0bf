; RUN: duck-opt -passes=skip-idle-iterations -verify-each -S %s | FileCheck %s

@a = global [1000 x i64] zeroinitializer

; The loop restarts after the iterations that were skipped.
; CHECK-LABEL: @find(
; CHECK: %wait = phi i64 [ 16, %entry ]
; CHECK: load i8, ptr @duck_has_avx2
; CHECK: call i64 @vector.find(
define void @find(i64 %n, i64 %key) {
entry:
  br label %loop
loop:
  %j = phi i64 [ 0, %entry ], [ %next, %latch ]
  %at = getelementptr i64, ptr @a, i64 %j
  %x = load i64, ptr %at
  %isHit = icmp eq i64 %x, %key
  br i1 %isHit, label %hit, label %latch
hit:
  call void @use(i64 %j)
  br label %latch
latch:
  %next = add nsw i64 %j, 1
  %again = icmp slt i64 %next, %n
  br i1 %again, label %loop, label %done
done:
  ret void
}

; The place of the least element is kept by an idle iteration, and so is that element.
; CHECK-LABEL: @least(
; CHECK: call i64 @vector.least(
define void @least(i64 %n, i64 %key) {
entry:
  br label %loop
loop:
  %j = phi i64 [ 0, %entry ], [ %next, %latch ]
  %k = phi i64 [ 0, %entry ], [ %nextK, %latch ]
  %at = getelementptr i64, ptr @a, i64 %j
  %x = load i64, ptr %at
  %best = getelementptr i64, ptr @a, i64 %k
  %y = load i64, ptr %best
  %isHit = icmp slt i64 %x, %y
  br i1 %isHit, label %hit, label %latch
hit:
  call void @use(i64 %k)
  br label %latch
latch:
  %nextK = phi i64 [ %k, %loop ], [ %j, %hit ]
  %next = add nsw i64 %j, 1
  %again = icmp slt i64 %next, %n
  br i1 %again, label %loop, label %done
done:
  ret void
}

; A variable that changes in every iteration leaves none idle.
; CHECK-LABEL: @always_sums(
; CHECK-NOT: @vector.
define void @always_sums(i64 %n, i64 %key) {
entry:
  br label %loop
loop:
  %j = phi i64 [ 0, %entry ], [ %next, %latch ]
  %s = phi i64 [ 0, %entry ], [ %nextS, %latch ]
  %at = getelementptr i64, ptr @a, i64 %j
  %x = load i64, ptr %at
  %isHit = icmp eq i64 %x, %key
  br i1 %isHit, label %hit, label %latch
hit:
  call void @use(i64 %j)
  br label %latch
latch:
  %nextS = add i64 %s, %x
  %next = add nsw i64 %j, 1
  %again = icmp slt i64 %next, %n
  br i1 %again, label %loop, label %done
done:
  ret void
}

; So does a store.
; CHECK-LABEL: @always_stores(
; CHECK-NOT: @vector.
define void @always_stores(i64 %n, i64 %key) {
entry:
  br label %loop
loop:
  %j = phi i64 [ 0, %entry ], [ %next, %latch ]
  %at = getelementptr i64, ptr @a, i64 %j
  %x = load i64, ptr %at
  %isHit = icmp eq i64 %x, %key
  br i1 %isHit, label %hit, label %latch
hit:
  call void @use(i64 %j)
  br label %latch
latch:
  store i64 0, ptr %at
  %next = add nsw i64 %j, 1
  %again = icmp slt i64 %next, %n
  br i1 %again, label %loop, label %done
done:
  ret void
}

; So does a call that may not return, even if it touches no memory.
; CHECK-LABEL: @always_calls(
; CHECK-NOT: @vector.
define void @always_calls(i64 %n, i64 %key) {
entry:
  br label %loop
loop:
  %j = phi i64 [ 0, %entry ], [ %next, %latch ]
  %at = getelementptr i64, ptr @a, i64 %j
  %x = load i64, ptr %at
  %isHit = icmp eq i64 %x, %key
  br i1 %isHit, label %hit, label %latch
hit:
  call void @use(i64 %j)
  br label %latch
latch:
  call void @pure(i64 %j)
  %next = add nsw i64 %j, 1
  %again = icmp slt i64 %next, %n
  br i1 %again, label %loop, label %done
done:
  ret void
}

; The lanes could not be kept inside this array.
; CHECK-LABEL: @unknown_size(
; CHECK-NOT: @vector.
define void @unknown_size(i64 %n, i64 %key, ptr %array) {
entry:
  br label %loop
loop:
  %j = phi i64 [ 0, %entry ], [ %next, %latch ]
  %at = getelementptr i64, ptr %array, i64 %j
  %x = load i64, ptr %at
  %isHit = icmp eq i64 %x, %key
  br i1 %isHit, label %hit, label %latch
hit:
  call void @use(i64 %j)
  br label %latch
latch:
  %next = add nsw i64 %j, 1
  %again = icmp slt i64 %next, %n
  br i1 %again, label %loop, label %done
done:
  ret void
}

; A column gains nothing from vectors.
; CHECK-LABEL: @column(
; CHECK-NOT: @vector.
define void @column(i64 %n, i64 %key) {
entry:
  br label %loop
loop:
  %j = phi i64 [ 0, %entry ], [ %next, %latch ]
  %at = getelementptr [10 x i64], ptr @a, i64 %j
  %x = load i64, ptr %at
  %isHit = icmp eq i64 %x, %key
  br i1 %isHit, label %hit, label %latch
hit:
  call void @use(i64 %j)
  br label %latch
latch:
  %next = add nsw i64 %j, 1
  %again = icmp slt i64 %next, %n
  br i1 %again, label %loop, label %done
done:
  ret void
}

; A short loop would not repay the call.
; CHECK-LABEL: @short(
; CHECK-NOT: @vector.
define void @short(i64 %n, i64 %key) {
entry:
  br label %loop
loop:
  %j = phi i64 [ 0, %entry ], [ %next, %latch ]
  %at = getelementptr i64, ptr @a, i64 %j
  %x = load i64, ptr %at
  %isHit = icmp eq i64 %x, %key
  br i1 %isHit, label %hit, label %latch
hit:
  call void @use(i64 %j)
  br label %latch
latch:
  %next = add nsw i64 %j, 1
  %again = icmp slt i64 %next, 40
  br i1 %again, label %loop, label %done
done:
  ret void
}

; Only one iteration of this loop is idle.
; CHECK-LABEL: @nearly_always(
; CHECK-NOT: @vector.
define void @nearly_always(i64 %n, i64 %key) {
entry:
  br label %loop
loop:
  %j = phi i64 [ 0, %entry ], [ %next, %latch ]
  %at = getelementptr i64, ptr @a, i64 %j
  %isHit = icmp ne i64 %j, %key
  br i1 %isHit, label %hit, label %latch
hit:
  call void @use(i64 %j)
  br label %latch
latch:
  %next = add nsw i64 %j, 1
  %again = icmp slt i64 %next, %n
  br i1 %again, label %loop, label %done
done:
  ret void
}

declare void @use(i64)
declare void @pure(i64) memory(none) nounwind

; The vector loop goes no further than the array and the loop do, and stores nothing.
; CHECK-LABEL: define internal i64 @vector.find(
; CHECK: icmp ule i64 {{.*}}, 7992
; CHECK: icmp slt i64
; CHECK: load <8 x i64>
; CHECK: icmp eq <8 x i64>
; CHECK-NOT: store
; CHECK: ret i64 %iteration

; The kept element is loaded once, and from inside the array.
; CHECK-LABEL: define internal i64 @vector.least(
; CHECK: icmp ule i64 {{.*}}, 7992
; CHECK: load i64
; CHECK: body:
; CHECK: icmp slt <8 x i64>
