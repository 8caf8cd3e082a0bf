; RUN: duck-opt -passes=forward-stores -verify-each -S %s | FileCheck %s

@d = global [100 x i64] zeroinitializer

; The first element is loaded before the loop, from inside the array, and the others are carried.
; CHECK-LABEL: @neighbour(
; CHECK: [[INSIDE:%.*]] = icmp ule i64 [[OFFSET:%.*]], 792
; CHECK: select i1 [[INSIDE]], i64 [[OFFSET]], i64 0
; CHECK: [[FIRST:%.*]] = load i64
; CHECK: %carried = phi i64 [ [[FIRST]], %entry ], [ %sum, %latch ]
; CHECK-NOT: load
; CHECK: %sum = add i64 %carried, %j
define void @neighbour(i64 %first, i64 %n) {
entry:
  br label %loop
loop:
  %j = phi i64 [ %first, %entry ], [ %next, %latch ]
  %here = getelementptr i64, ptr @d, i64 %j
  %before = getelementptr i64, ptr %here, i64 -1
  %left = load i64, ptr %before
  %sum = add i64 %left, %j
  store i64 %sum, ptr %here
  br label %latch
latch:
  %next = add nsw i64 %j, 1
  %again = icmp slt i64 %next, %n
  br i1 %again, label %loop, label %done
done:
  ret void
}

; This element was stored two iterations ago.
; CHECK-LABEL: @two_back(
; CHECK: %left = load i64, ptr %before
define void @two_back(i64 %first, i64 %n) {
entry:
  br label %loop
loop:
  %j = phi i64 [ %first, %entry ], [ %next, %latch ]
  %here = getelementptr i64, ptr @d, i64 %j
  %before = getelementptr i64, ptr %here, i64 -2
  %left = load i64, ptr %before
  %sum = add i64 %left, %j
  store i64 %sum, ptr %here
  br label %latch
latch:
  %next = add nsw i64 %j, 1
  %again = icmp slt i64 %next, %n
  br i1 %again, label %loop, label %done
done:
  ret void
}

; This one has not been stored yet.
; CHECK-LABEL: @ahead(
; CHECK: %left = load i64, ptr %before
define void @ahead(i64 %first, i64 %n) {
entry:
  br label %loop
loop:
  %j = phi i64 [ %first, %entry ], [ %next, %latch ]
  %here = getelementptr i64, ptr @d, i64 %j
  %before = getelementptr i64, ptr %here, i64 1
  %left = load i64, ptr %before
  %sum = add i64 %left, %j
  store i64 %sum, ptr %here
  br label %latch
latch:
  %next = add nsw i64 %j, 1
  %again = icmp slt i64 %next, %n
  br i1 %again, label %loop, label %done
done:
  ret void
}

; The previous iteration may not have stored.
; CHECK-LABEL: @sometimes(
; CHECK: %left = load i64, ptr %before
define void @sometimes(i64 %first, i64 %n, i1 %stores) {
entry:
  br label %loop
loop:
  %j = phi i64 [ %first, %entry ], [ %next, %latch ]
  %here = getelementptr i64, ptr @d, i64 %j
  %before = getelementptr i64, ptr %here, i64 -1
  %left = load i64, ptr %before
  %sum = add i64 %left, %j
  br i1 %stores, label %store, label %latch
store:
  store i64 %sum, ptr %here
  br label %latch
latch:
  %next = add nsw i64 %j, 1
  %again = icmp slt i64 %next, %n
  br i1 %again, label %loop, label %done
done:
  ret void
}

; Another store may change the element.
; CHECK-LABEL: @second_store(
; CHECK: %left = load i64, ptr %before
define void @second_store(i64 %first, i64 %n, i64 %k) {
entry:
  br label %loop
loop:
  %j = phi i64 [ %first, %entry ], [ %next, %latch ]
  %here = getelementptr i64, ptr @d, i64 %j
  %before = getelementptr i64, ptr %here, i64 -1
  %left = load i64, ptr %before
  %sum = add i64 %left, %j
  %other = getelementptr i64, ptr @d, i64 %k
  store i64 0, ptr %other
  store i64 %sum, ptr %here
  br label %latch
latch:
  %next = add nsw i64 %j, 1
  %again = icmp slt i64 %next, %n
  br i1 %again, label %loop, label %done
done:
  ret void
}

; So may a call.
; CHECK-LABEL: @with_call(
; CHECK: %left = load i64, ptr %before
define void @with_call(i64 %first, i64 %n) {
entry:
  br label %loop
loop:
  %j = phi i64 [ %first, %entry ], [ %next, %latch ]
  %here = getelementptr i64, ptr @d, i64 %j
  %before = getelementptr i64, ptr %here, i64 -1
  %left = load i64, ptr %before
  %sum = add i64 %left, %j
  call void @unknown()
  store i64 %sum, ptr %here
  br label %latch
latch:
  %next = add nsw i64 %j, 1
  %again = icmp slt i64 %next, %n
  br i1 %again, label %loop, label %done
done:
  ret void
}

; Nothing would keep the first load inside this array.
; CHECK-LABEL: @unknown_size(
; CHECK: %left = load i64, ptr %before
define void @unknown_size(i64 %first, i64 %n, ptr %array) {
entry:
  br label %loop
loop:
  %j = phi i64 [ %first, %entry ], [ %next, %latch ]
  %here = getelementptr i64, ptr %array, i64 %j
  %before = getelementptr i64, ptr %here, i64 -1
  %left = load i64, ptr %before
  %sum = add i64 %left, %j
  store i64 %sum, ptr %here
  br label %latch
latch:
  %next = add nsw i64 %j, 1
  %again = icmp slt i64 %next, %n
  br i1 %again, label %loop, label %done
done:
  ret void
}

declare void @unknown()
