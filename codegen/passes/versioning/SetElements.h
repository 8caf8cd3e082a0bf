// The part of a loop's guard (VersionLoops.h) that settles checks for unset elements, where an
// array is only partly filled and so ir/analysis/FilledArrays.h cannot. For a loop that reads
// `a[i][j]`, with j from 1 to n, it asks whether row i is set from column 1 to n:
//
//     if (those are inside the row's run || duck_extend_run(the row, 1, n))      the fast version
//
// runtime/core/set_run.h explains the runs. The check's condition plays no part in the proof. Its
// failure names an element that is unset when the failure is reached, and that cannot be one that
// was set before a loop which unsets nothing (Invariants.h, rule 3).
#pragma once

#include "codegen/UnsetLayout.h"
#include "codegen/passes/Invariants.h"
#include "codegen/passes/versioning/LoopBounds.h"

namespace duck::codegen {

class SetElements {
public:
  explicit SetElements(LoopBounds &bounds);

  /// Takes on a check for an unset element. Returns what else must hold for the answer to count,
  /// or null if the check is better left in the loop.
  llvm::Value *include(const Check &check);

  /// Adds the test to the end of the preheader, which it splits. Returns whether `holds` is true
  /// and the elements are set.
  llvm::Value *areSet(llvm::Value *holds, llvm::LoopInfo &loops, llvm::DominatorTree &dominators);

private:
  /// The elements that one check looks at, over all the iterations: part of a row or of a column.
  struct Slice {
    llvm::Value *run;
    /// The cell of the line's first element, and the bytes to the next.
    llvm::Value *line;
    int64_t stride;
    int64_t cellBytes;
    Bounds indexes;
  };

  bool mayBeSetByLoop(const llvm::LoadInst &tested) const;
  /// A single element needs no run: this returns whether it is set.
  llvm::Value *addSlice(llvm::Value *array, const UnsetLayout &layout,
                        llvm::ArrayRef<Bounds> indexes, std::optional<size_t> moving,
                        llvm::Value *areInArray);

  LoopBounds &bounds;
  bool isApplicable;
  llvm::SmallVector<Slice, 4> slices;
};

} // namespace duck::codegen
