// The part of a loop's guard (Versioning.h) that settles checks for unset elements, where an array
// is only partly filled and so ir/analysis/FilledArrays.h cannot. For a loop that reads `a[i][j]`,
// with j from 1 to n, it asks whether row i is set from column 1 to n:
//
//     if (those are inside a's box || duck_are_set(a, [i][1], [i][n]))      the fast version
//
// runtime/core/set_box.h explains the box.
#pragma once

#include "codegen/steps/Checks.h"
#include "codegen/steps/LoopBounds.h"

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
  /// The elements that one check looks at, over all the turns.
  struct Reading {
    llvm::Value *shape;
    llvm::Value *array;
    llvm::SmallVector<Bounds, 3> indexes;
  };

  bool mayBeSetByLoop(const llvm::LoadInst &tested) const;
  llvm::Value *areInBoxes();

  LoopBounds &bounds;
  bool isApplicable;
  llvm::SmallVector<Reading, 4> readings;
};

} // namespace duck::codegen
