// Carries the ranges of ir/analysis to the passes that use them, as a note on an instruction:
//
//     %q = sdiv i64 %n, 10, !duck.ranges !{i64 0, i64 999, i64 10, i64 10}
//
// A note is true only where lowering wrote it, so its pass runs before any of LLVM's.
#pragma once

#include "ir/analysis/Interval.h"

#include <array>

namespace llvm {
class Instruction;
class Value;
} // namespace llvm

namespace duck::codegen {

/// The left operand's range, and the right one's. For a built-in, they are those of its arguments.
using OperandRanges = std::array<ir::Interval, 2>;

/// Does nothing if the result was folded to a constant, or if nothing is known.
void noteOperandRanges(llvm::Value *result, OperandRanges ranges);

/// Removes the instruction's note, and returns it. With no note, any value is in range.
OperandRanges takeOperandRanges(llvm::Instruction &instruction);

} // namespace duck::codegen
