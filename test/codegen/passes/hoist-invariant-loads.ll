; RUN: duck-opt -passes=hoist-invariant-loads -verify-each -S %s | FileCheck %s

@a = global [80 x i8] zeroinitializer
@b = global [80 x i8] zeroinitializer

; Outside the array, its start is loaded instead. The range was known only after the check.
; CHECK-LABEL: @hoisted(
; CHECK: [[OFFSET:%.*]] = freeze i64
; CHECK-NEXT: [[FITS:%.*]] = icmp ule i64 [[OFFSET]], 72
; CHECK-NEXT: select i1 [[FITS]], i64 [[OFFSET]], i64 0
; CHECK: %value = load i64, ptr %{{.*}}, align 1, !tbaa !{{[0-9]+$}}
; CHECK: loop:
define void @hoisted(i64 %i, i1 %again, ptr %borrowed) {
entry:
  %address = getelementptr inbounds i64, ptr @a, i64 %i
  br label %loop
loop:
  %outside = icmp uge i64 %i, 10
  br i1 %outside, label %fail, label %body
body:
  %value = load i64, ptr %address, !tbaa !0, !range !{i64 0, i64 9}
  store i64 %value, ptr @b, !tbaa !0
  br i1 %again, label %loop, label %done
done:
  ret void
fail:
  call void @duck_fail_index(i64 0)
  unreachable
}

; CHECK-LABEL: @stored_in_loop(
; CHECK: body:
; CHECK-NEXT: %value = load
define void @stored_in_loop(i64 %i, i1 %again, ptr %borrowed) {
entry:
  %address = getelementptr inbounds i64, ptr @a, i64 %i
  br label %loop
loop:
  %outside = icmp uge i64 %i, 10
  br i1 %outside, label %fail, label %body
body:
  %value = load i64, ptr %address, !tbaa !0
  store i64 %value, ptr @a, !tbaa !0
  br i1 %again, label %loop, label %done
done:
  ret void
fail:
  call void @duck_fail_index(i64 0)
  unreachable
}

; The size of a borrowed array is not known.
; CHECK-LABEL: @unknown_size(
; CHECK: body:
; CHECK-NEXT: %value = load
define void @unknown_size(i64 %i, i1 %again, ptr noalias %borrowed) {
entry:
  %address = getelementptr inbounds i64, ptr %borrowed, i64 %i
  br label %loop
loop:
  %outside = icmp uge i64 %i, 10
  br i1 %outside, label %fail, label %body
body:
  %value = load i64, ptr %address, !tbaa !0
  store i64 %value, ptr @b, !tbaa !0
  br i1 %again, label %loop, label %done
done:
  ret void
fail:
  call void @duck_fail_index(i64 0)
  unreachable
}

declare void @duck_fail_index(i64) #0
attributes #0 = { "duck-failure" noreturn nounwind memory(argmem: read, inaccessiblemem: readwrite) }
!0 = !{!1, !1, i64 0}
!1 = !{!"int8", !2, i64 0}
!2 = !{!"arrays"}
