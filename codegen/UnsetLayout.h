// An UnsetLayout says where an array shows which of its elements are set. The Plan decides it, and
// lowering notes it on the array's shape, so that a pass can still find it after LLVM's passes.
#pragma once

#include <array>
#include <cstdint>
#include <optional>

namespace llvm {
class GlobalVariable;
class Value;
} // namespace llvm

namespace duck::codegen {

/// Offsets are in bytes from the start of the array.
struct UnsetLayout {
  /// The cells are the marks, or the values if their signs are flipped. An element is unset while
  /// its cell is zero.
  int64_t cells = 0;
  int64_t cellBytes = 1;
  /// A dimension that the array lacks is zero.
  std::array<int64_t, 3> dimensions{};
  /// Each dimension has a table with a DuckRun for every line of elements along it. The table's
  /// offset is zero if those lines are too short to repay one.
  std::array<int64_t, 3> runs{};
  /// The tables are the last part of the array.
  int64_t runsBegin = 0;
  int64_t end = 0;

  void noteOn(llvm::GlobalVariable &shape) const;
  /// Returns nothing for a value that is not one array's shape, such as a choice between two.
  static std::optional<UnsetLayout> notedOn(const llvm::Value &shape);
};

} // namespace duck::codegen
