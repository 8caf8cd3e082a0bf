// Keeps the frames of unoptimised functions small, by sharing spill slots.
//
// LLVM's quick register allocator gives a stack slot of its own to every value that outlives a
// block or a call. Each check ends a block, so a frame would grow with the length of its function,
// and a deep recursion that the VM runs would run out of memory. Values that are never alive
// together can share a slot: this is linear scan allocation, applied to slots.
#pragma once

namespace llvm {
class Pass;
} // namespace llvm

namespace duck::codegen {

/// A pass over machine code, to run between register allocation and the layout of frames.
llvm::Pass *createShareSpillSlots();

} // namespace duck::codegen
