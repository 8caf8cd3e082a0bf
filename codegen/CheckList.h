// `--emit=checks` lists what became of each runtime check, and why.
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

/// Returns whether `--unchecked` drops checks of this kind.
inline bool isOptional(CheckKind kind) {
  return kind == CheckKind::Unset || kind == CheckKind::Index || kind == CheckKind::Overflow ||
         kind == CheckKind::FloatToInt;
}

struct CheckNote {
  uint32_t quad;
  CheckKind kind;
  /// This is false if ir/analysis has shown that the check cannot fail.
  bool mayFail;
  /// The subject is the variable, array or function that the check is about.
  std::string subject;
};

/// Makes `noteSettled` keep a list in the module. Without this call, `noteSettled` does nothing.
void askForSettled(llvm::Module &module);
/// Records that one test before a loop stands in for a check in all its iterations. `site` is the
/// failure's first argument.
void noteSettled(llvm::Module &module, std::string_view failure, llvm::Value *site);

std::string printChecks(const std::vector<CheckNote> &notes, const llvm::Module &optimised,
                        const ir::Facts &facts, const Options &options);

} // namespace duck::codegen
