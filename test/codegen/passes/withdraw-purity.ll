; RUN: duck-opt -passes=withdraw-purity -verify-each -S %s | FileCheck %s

; CHECK: define void @may_fail() {
define void @may_fail() memory(none) {
  ret void
}

; CHECK: Function Attrs: willreturn memory(none)
; CHECK-NEXT: define void @always_returns()
define void @always_returns() memory(none) willreturn {
  ret void
}

; CHECK: Function Attrs: memory(argmem: write)
; CHECK-NEXT: define void @writes(
define void @writes(ptr %p) memory(argmem: write) {
  ret void
}
