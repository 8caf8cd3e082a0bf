// Our passes move and remove runtime checks, so they must recognise a check after LLVM's passes
// have rewritten the code. This is the check of a division, as it starts out:
//
//       %isZero = icmp eq i64 %divisor, 0
//       br i1 %isZero, label %fail, label %checked
//     fail:
//       call void @duck_fail_division(...)
//       unreachable
//
// Five rules say what stays true of such code. A pass assumes nothing else: it tests for the shape
// that it needs, and leaves other code alone. Verifier.h checks the rules after every pass.
//
// 1. A failure is a call that reports a runtime error. `unreachable` follows it, and it reads no
//    variable of the program. The rest of its block can be anything, because LLVM joins a failure
//    that is certain to the statements before it.
//
// 2. A check is a branch with one side that does nothing but fail. On the way there it may compute
//    and store, which nobody can then observe, but it neither loads nor calls. So a pass may run a
//    check early, or with memory out of date. `checkEnding` is the only way to get a Check, and it
//    tests all of this. An instruction may rely on any check that ran before it, including one in
//    the previous iteration of its loop.
//
// 3. An element that is set stays set, until a volatile write or a call clears or overwrites its
//    whole array. LLVM may turn a memset into a store, but it keeps it volatile, and never moves or
//    removes it. So a pass that finds an element marked as set can trust that mark.
//
// 4. An unset variable holds zero, and never `undef`. It has a flag of its own if a read may find
//    it unset. An unset element holds bytes that LLVM does not know.
//
// 5. Poison is LLVM's name for the result of an invalid operation, such as converting a huge float
//    to an int, and a branch on it is undefined behaviour. Any value may be poison where the
//    program would not use it, because LLVM computes values ahead of the tests that make them
//    valid. So a new branch of ours tests only what is computed from `frozen` values, and a
//    division that we run early has a constant divisor.
#pragma once

#include <llvm/IR/IRBuilder.h>

#include <optional>

namespace llvm {
class Loop;
} // namespace llvm

namespace duck::codegen {

/// Returns the failure that ends the block, or null. See rule 1.
const llvm::CallInst *failureEnding(const llvm::BasicBlock &block);

/// See rule 2.
struct Check {
  llvm::BranchInst *branch;
  /// The value of the branch's condition when the check passes.
  bool passing;
  /// The function of the runtime that reports the error, and its arguments as of the branch.
  llvm::StringRef failure;
  llvm::SmallVector<llvm::Value *, 6> report;

  llvm::BasicBlock *ifPassed() const { return branch->getSuccessor(passing ? 0 : 1); }
  llvm::BasicBlock *ifFailed() const { return branch->getSuccessor(passing ? 1 : 0); }
};

/// Returns the check that ends the block, if one does.
std::optional<Check> checkEnding(llvm::BasicBlock &block);

/// Counts the block's instructions, without those that only serve its check. A limit on size that
/// counted them would keep from a checked program what the same program gets in C.
size_t sizeWithoutChecks(llvm::BasicBlock &block);

/// Returns the size in bytes of the array that starts at this address, or 0 if it is not known.
int64_t bytesOfArray(const llvm::Value &start, const llvm::DataLayout &layout);

/// Whether every exit of the loop, apart from the test at its bottom, is a check that fails.
bool exitsEarlyOnlyToFail(const llvm::Loop &loop);

/// Whether the instruction could leave an element unset that was set. See rule 3.
bool mayUnsetElements(const llvm::Instruction &instruction);

/// Whether the value is one that `frozen` would leave as it is.
bool isFrozen(const llvm::Value *value);
/// Returns the value, or some fixed value if it is poison. See rule 5.
llvm::Value *frozen(llvm::IRBuilderBase &builder, llvm::Value *value);

/// Lowering gives an alias tag only to the load or store of an element. LLVM may drop a tag, so the
/// answer may guide a choice, but no result may depend on a "no".
inline bool isElementAccess(const llvm::Instruction &instruction) {
  return instruction.hasMetadata(llvm::LLVMContext::MD_tbaa);
}

/// The attribute that marks a function of the runtime as a failure. Being `noreturn` does not tell,
/// since LLVM infers that for a program's own functions too.
inline constexpr const char *failureAttribute = "duck-failure";

/// This metadata gives the size of a mapped array, on the global that points to it.
inline constexpr const char *mappedBytesNote = "duck.mapped-bytes";

} // namespace duck::codegen
