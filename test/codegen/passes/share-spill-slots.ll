; This pass works on machine code, so duck-opt prints assembly.
; RUN: duck-opt -passes=share-spill-slots -S %s | FileCheck %s

; CHECK-LABEL: one_after_another:
; CHECK: movq %rax, [[SLOT:[0-9]*\(%rsp\)]] # 8-byte Spill
; CHECK: movq %rax, [[SLOT]] # 8-byte Spill
define void @one_after_another() {
  %first = call i64 @read()
  br label %second
second:
  call void @print(i64 %first)
  %other = call i64 @read()
  br label %third
third:
  call void @print(i64 %other)
  ret void
}

; The first value is needed again in the next iteration.
; CHECK-LABEL: carried_into_loop:
; CHECK: movq %rax, [[SLOT:[0-9]*\(%rsp\)]] # 8-byte Spill
; CHECK-NOT: movq %rax, [[SLOT]] # 8-byte Spill
; CHECK: 8-byte Spill
define void @carried_into_loop() {
  %first = call i64 @read()
  br label %loop
loop:
  call void @print(i64 %first)
  %other = call i64 @read()
  br label %latch
latch:
  call void @print(i64 %other)
  br label %loop
}

declare i64 @read()
declare void @print(i64)
