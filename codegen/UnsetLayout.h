// Where an array shows which of its elements are set. The Plan decides it, and lowering notes it on
// the array's shape, so that a step can still find it after LLVM's passes.
#pragma once

#include <array>
#include <cstdint>

namespace llvm {
class GlobalVariable;
}

namespace duck::codegen {

/// Offsets are in bytes from the start of the array.
struct UnsetLayout {
  /// The marks, or the values if their signs are flipped. An element is unset while its cell is
  /// zero.
  int64_t cells = 0;
  int64_t cellBytes = 1;
  /// Zero for a dimension that the array lacks.
  std::array<int64_t, 3> dimensions{};
  /// For each dimension, a table with a DuckRun for every line of elements along it. Zero if those
  /// lines are too short to repay one.
  std::array<int64_t, 3> runs{};
  /// The tables are the last part of the array.
  int64_t runsBegin = 0;
  int64_t end = 0;

  void noteOn(llvm::GlobalVariable &shape) const;
  static UnsetLayout notedOn(const llvm::GlobalVariable &shape);
};

} // namespace duck::codegen
