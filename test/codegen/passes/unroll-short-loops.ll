; RUN: duck-opt -passes=unroll-short-loops -verify-each -S %s | FileCheck %s

; CHECK-LABEL: @three(
; CHECK: call void @use(i64 0)
; CHECK-NEXT: call void @use(i64 1)
; CHECK-NEXT: call void @use(i64 2)
; CHECK-NEXT: br i1 %more
define void @three(i64 %n, i1 %more) {
entry:
  br label %outer
outer:
  br label %inner
inner:
  %k = phi i64 [ 0, %outer ], [ %next, %inner ]
  call void @use(i64 %k)
  %next = add nuw nsw i64 %k, 1
  %again = icmp slt i64 %next, 3
  br i1 %again, label %inner, label %latch
latch:
  br i1 %more, label %outer, label %done
done:
  ret void
}

; CHECK-LABEL: @nine(
; CHECK: br i1 %again, label %inner
define void @nine(i64 %n, i1 %more) {
entry:
  br label %outer
outer:
  br label %inner
inner:
  %k = phi i64 [ 0, %outer ], [ %next, %inner ]
  call void @use(i64 %k)
  %next = add nuw nsw i64 %k, 1
  %again = icmp slt i64 %next, 9
  br i1 %again, label %inner, label %latch
latch:
  br i1 %more, label %outer, label %done
done:
  ret void
}

; CHECK-LABEL: @unknown(
; CHECK: br i1 %again, label %inner
define void @unknown(i64 %n, i1 %more) {
entry:
  br label %outer
outer:
  br label %inner
inner:
  %k = phi i64 [ 0, %outer ], [ %next, %inner ]
  call void @use(i64 %k)
  %next = add nuw nsw i64 %k, 1
  %again = icmp slt i64 %next, %n
  br i1 %again, label %inner, label %latch
latch:
  br i1 %more, label %outer, label %done
done:
  ret void
}

; With no loop around it, there is no guard to share.
; CHECK-LABEL: @outermost(
; CHECK: br i1 %again, label %inner
define void @outermost(i64 %n, i1 %more) {
entry:
  br label %outer
outer:
  br label %inner
inner:
  %k = phi i64 [ 0, %outer ], [ %next, %inner ]
  call void @use(i64 %k)
  %next = add nuw nsw i64 %k, 1
  %again = icmp slt i64 %next, 3
  br i1 %again, label %inner, label %latch
latch:
  br label %done
done:
  ret void
}

declare void @use(i64)
