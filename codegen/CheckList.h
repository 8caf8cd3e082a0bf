// `--emit=checks`: what became of each runtime check, and why.
//
// Lowering notes each check that it writes or leaves out. What the optimiser then did shows in the
// module: a check is still there if its call to the runtime is.
#pragma once

#include "codegen/Codegen.h"
#include "ir/analysis/Facts.h"

namespace llvm {
class Module;
class Value;
} // namespace llvm

namespace duck::codegen {

enum class CheckKind : uint8_t {
  Unset,
  Index,
  Overflow,
  Division,
  Quotient,
  FloatToInt,
  Character,
  CallDepth
};

/// Whether `--unchecked` drops it.
inline bool isOptional(CheckKind kind) {
  return kind == CheckKind::Unset || kind == CheckKind::Index || kind == CheckKind::Overflow ||
         kind == CheckKind::FloatToInt;
}

struct CheckNote {
  uint32_t quad;
  CheckKind kind;
  /// False if ir/analysis has shown that it cannot fail.
  bool mayFail;
  /// The variable, array or function that it is about.
  std::string subject;
};

/// Has `noteSettled` keep a list in the module. Otherwise it does nothing.
void askForSettled(llvm::Module &module);
/// For a check that a test before its loop has settled. `site` is the failure's first argument.
void noteSettled(llvm::Module &module, std::string_view failure, llvm::Value *site);

std::string printChecks(const std::vector<CheckNote> &notes, const llvm::Module &optimised,
                        const ir::Facts &facts, const Options &options);

} // namespace duck::codegen
