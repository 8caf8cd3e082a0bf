; RUN: duck-opt -passes=sink-stores -verify-each -S %s | FileCheck %s

; CHECK-LABEL: @sunk(
; CHECK-NOT: store
; CHECK: [[ADDRESS:%.*]] = phi ptr [ %p, %then ], [ %q, %else ]
; CHECK-NEXT: [[VALUE:%.*]] = phi i64 [ 1, %then ], [ 2, %else ]
; CHECK-NEXT: store i64 [[VALUE]], ptr [[ADDRESS]]
define void @sunk(i1 %c, ptr %p, ptr %q, ptr %r) {
  br i1 %c, label %then, label %else
then:
  store i64 1, ptr %p, !tbaa !0
  br label %join
else:
  store i64 2, ptr %q, !tbaa !0
  br label %join
join:
  ret void
}

; LLVM may have dropped the tag of an element's load.
; CHECK-LABEL: @untagged_load(
; CHECK: then:
; CHECK-NEXT: store i64 1, ptr %p
define void @untagged_load(i1 %c, ptr %p, ptr %q, ptr %r) {
  br i1 %c, label %then, label %else
then:
  store i64 1, ptr %p, !tbaa !0
  %seen = load i64, ptr %r
  br label %join
else:
  store i64 2, ptr %q, !tbaa !0
  br label %join
join:
  ret void
}

; CHECK-LABEL: @call_after_store(
; CHECK: then:
; CHECK-NEXT: store i64 1, ptr %p
define void @call_after_store(i1 %c, ptr %p, ptr %q, ptr %r) {
  br i1 %c, label %then, label %else
then:
  store i64 1, ptr %p, !tbaa !0
  call void @look()
  br label %join
else:
  store i64 2, ptr %q, !tbaa !0
  br label %join
join:
  ret void
}

; CHECK-LABEL: @other_width(
; CHECK: then:
; CHECK-NEXT: store i64 1, ptr %p
define void @other_width(i1 %c, ptr %p, ptr %q, ptr %r) {
  br i1 %c, label %then, label %else
then:
  store i64 1, ptr %p, !tbaa !0
  br label %join
else:
  store i8 2, ptr %q, !tbaa !0
  br label %join
join:
  ret void
}

; CHECK-LABEL: @volatile(
; CHECK: then:
; CHECK-NEXT: store i64 1, ptr %p
define void @volatile(i1 %c, ptr %p, ptr %q, ptr %r) {
  br i1 %c, label %then, label %else
then:
  store i64 1, ptr %p, !tbaa !0
  br label %join
else:
  store volatile i64 2, ptr %q, !tbaa !0
  br label %join
join:
  ret void
}

declare void @look()
!0 = !{!1, !1, i64 0}
!1 = !{!"int8", !2, i64 0}
!2 = !{!"arrays"}
