; RUN: duck-opt -passes=floats-as-bits -verify-each -S %s | FileCheck %s --check-prefix=FEW
; FEW: call void @print(double 1.500000e+00)

; The same function, with its call a thousand times.
; RUN: awk '/^  call/ { for (i = 1; i < 1000; i++) print } { print }' %s \
; RUN:   | duck-opt -passes=floats-as-bits -verify-each -S | FileCheck %s --check-prefix=MANY
; MANY: [[BITS:%.*]] = bitcast i64 4609434218613702656 to double
; MANY-NEXT: call void @print(double [[BITS]])
; MANY-NOT: 1.500000e+00

define void @long() noinline optnone {
  call void @print(double 1.5)
  ret void
}

declare void @print(double)
