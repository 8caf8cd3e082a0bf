// The form in which our passes take a loop. They establish it themselves, so that they do not
// depend on which pass ran before.
#pragma once

#include <llvm/IR/PassManager.h>

namespace llvm {
class BranchInst;
class Loop;
class LoopInfo;
class SCEV;
class ScalarEvolution;
} // namespace llvm

namespace duck::codegen {

/// Gives each loop a preheader, one latch and exits of its own, and puts it in LCSSA form, in which
/// a value leaves its loop only through a phi. It keeps the analyses up to date, and returns
/// whether it changed anything.
bool canonicaliseLoops(llvm::Function &function, llvm::FunctionAnalysisManager &analyses);

/// Whether the loop is in that form, and an iteration runs each of its blocks at most once. Holding
/// no other loop is not enough for that: the jumps of a .quad file can make a cycle with two ways
/// in, which LLVM does not count as a loop.
bool isSimpleInnermostLoop(llvm::Loop &loop, const llvm::LoopInfo &loops);

/// Keeps LLVM and our passes from unrolling or vectorising the loop that this branch closes.
void leaveAsItIs(llvm::BranchInst &jumpBack);

/// Whether a formula of scalar evolution can be computed in the loop's preheader, without a risk of
/// trapping, and without changing another loop. For a value that an earlier loop leaves, LLVM's
/// expander would give that loop a new counter, unknown to a pass that has already examined it.
bool canComputeBefore(const llvm::SCEV *formula, const llvm::Loop &loop,
                      llvm::ScalarEvolution &evolution);

} // namespace duck::codegen
