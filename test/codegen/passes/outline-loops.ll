; RUN: duck-opt -passes=outline-loops -verify-each -S %s | FileCheck %s

; CHECK-LABEL: define i64 @long(
; CHECK: call void @loop.long(ptr %i, i64 %n)
; CHECK-LABEL: define i64 @short(
; CHECK-NOT: call
; CHECK: br i1 %again, label %loop, label %done

; The loop works on a copy of the variable, and writes it back. It is no longer optnone.
; CHECK: Function Attrs: noinline{{$}}
; CHECK-NEXT: define internal void @loop.long(ptr %i, i64 %n)
; CHECK: [[COPY:%.*]] = alloca i64
; CHECK: store i64 %next, ptr [[COPY]]
; CHECK: [[LAST:%.*]] = load i64, ptr [[COPY]]
; CHECK-NEXT: store i64 [[LAST]], ptr %i,
define i64 @long(i64 %n) noinline optnone {
  %i = alloca i64
  store i64 0, ptr %i
  br label %loop
loop:
  %old = load i64, ptr %i
  %next = add i64 %old, 1
  store i64 %next, ptr %i
  %again = icmp slt i64 %next, %n
  br i1 %again, label %loop, label %done
done:
  %result = load i64, ptr %i
  ret i64 %result
}

define i64 @short(i64 %n) {
entry:
  br label %loop
loop:
  %i = phi i64 [ 0, %entry ], [ %next, %loop ]
  %next = add i64 %i, 1
  %again = icmp slt i64 %next, %n
  br i1 %again, label %loop, label %done
done:
  ret i64 %next
}

; The loop also reaches the variable through a pointer to its field, so it must not work on a copy.
; CHECK-LABEL: define internal void @loop.aliased(
; CHECK-NOT: alloca
define void @aliased(i1 %again) noinline optnone {
  %pair = alloca { i64, i64 }
  %second = getelementptr i8, ptr %pair, i64 8
  br label %loop
loop:
  store i64 1, ptr %pair
  store i64 2, ptr %second
  br i1 %again, label %loop, label %done
done:
  ret void
}
