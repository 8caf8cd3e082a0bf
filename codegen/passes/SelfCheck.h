// The self-checking mode, for tests. A proof is usually trusted: its check goes, and a false proof
// shows only if it changes the output. In this mode the program tests each proof as it runs.
//
//     DUCK_DEBUG=check-facts     the checks that ir/analysis removed, every range that it found,
//                                and every flag that was promised to LLVM (CheckPromises.h)
//     DUCK_DEBUG=check-guards    the checks that a loop's guard removed (VersionLoops.h)
//
// They are separate because the tests of the first make many loops too long to get a guard.
#pragma once

#include <llvm/IR/IRBuilder.h>

namespace duck::codegen {

/// Ends the builder's block with a failure that reports the claim as false, and aborts.
void reportFalseProof(llvm::IRBuilder<> &builder, const llvm::Twine &claim);

/// Inserts a check before that instruction, which splits its block.
void abortIf(llvm::Value *isFalse, llvm::Instruction &before, const llvm::Twine &claim);

} // namespace duck::codegen
