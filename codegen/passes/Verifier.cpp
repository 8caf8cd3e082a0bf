#include "codegen/passes/Verifier.h"

#include "codegen/UnsetLayout.h"
#include "codegen/passes/Instrumentation.h"
#include "codegen/passes/Invariants.h"
#include "codegen/passes/Registry.h"

#include <llvm/ADT/DepthFirstIterator.h>
#include <llvm/ADT/SetVector.h>
#include <llvm/Analysis/ValueTracking.h>
#include <llvm/IR/CFG.h>
#include <llvm/IR/IntrinsicInst.h>
#include <llvm/IR/Module.h>
#include <llvm/IR/PatternMatch.h>
#include <llvm/IR/Verifier.h>

namespace duck::codegen {
namespace {

using namespace llvm::PatternMatch;
using llvm::Instruction;
using llvm::Value;

/// Marks the branches that were there before a pass of ours. A copy of one inherits the mark.
constexpr const char *existingBranch = "duck.existing";

/// Returns what a branch or a switch tests, or null for any other instruction.
const Value *conditionOf(const Instruction &instruction) {
  const auto *branch = llvm::dyn_cast<llvm::BranchInst>(&instruction);
  if (branch && branch->isConditional())
    return branch->getCondition();
  const auto *choice = llvm::dyn_cast<llvm::SwitchInst>(&instruction);
  return choice ? choice->getCondition() : nullptr;
}

/// Rule 3: whether this is a memset or a memcpy that unsets elements, and is not volatile.
bool unsetsQuietly(const Instruction &instruction) {
  const auto *write = llvm::dyn_cast<llvm::MemIntrinsic>(&instruction);
  const llvm::Function *failure = instruction.getModule()->getFunction("duck_fail_unset_at");
  const auto *fill = llvm::dyn_cast<llvm::MemSetInst>(&instruction);
  if (!write || write->isVolatile() || !failure || (fill && !match(fill->getValue(), m_Zero())))
    return false;
  int64_t offset = 0;
  const Value *array =
      llvm::GetPointerBaseWithConstantOffset(write->getDest(), offset, write->getDataLayout());
  // The checks of an array name it and its shape, which says where its marks are.
  return llvm::any_of(failure->users(), [&](const llvm::User *call) {
    std::optional<UnsetLayout> layout = UnsetLayout::notedOn(*call->getOperand(1));
    return call->getOperand(2) == array && layout && (!fill || offset >= layout->cells);
  });
}

/// Rule 4: whether the instruction uses `undef`, and a branch depends on its result.
bool bringsUndefToBranch(const Instruction &instruction) {
  if (llvm::none_of(instruction.operand_values(), [](const Value *each) {
        return llvm::isa<llvm::UndefValue>(each) && !llvm::isa<llvm::PoisonValue>(each);
      }))
    return false;
  llvm::SmallSetVector<const Instruction *, 16> reached;
  reached.insert(&instruction);
  for (size_t next = 0; next < reached.size(); next++) {
    if (conditionOf(*reached[next]))
      return true;
    if (!llvm::isa<llvm::FreezeInst>(reached[next]))
      for (const llvm::User *user : reached[next]->users())
        reached.insert(llvm::cast<Instruction>(user));
  }
  return false;
}

bool isNeverPoison(const Value *value) {
  if (const auto *call = llvm::dyn_cast<llvm::CallInst>(value))
    return call->hasRetAttr(llvm::Attribute::NoUndef);
  return isFrozen(value);
}

/// Rule 5. LLVM's own test does not serve, because it takes the branch itself as proof that its
/// condition is not poison.
bool mayBePoison(const Value *condition) {
  llvm::SmallSetVector<const Value *, 16> sources;
  sources.insert(condition);
  for (size_t next = 0; next < sources.size(); next++) {
    if (isNeverPoison(sources[next]))
      continue;
    const auto *operation = llvm::dyn_cast<llvm::Operator>(sources[next]);
    if (!operation || llvm::canCreateUndefOrPoison(operation))
      return true;
    sources.insert(operation->value_op_begin(), operation->value_op_end());
  }
  return false;
}

/// The two rules that can be checked only at some points of a pipeline.
struct Rules {
  bool forbidsUndef = true;
  bool checksNewBranches = false;
};

/// Returns the rule that the instruction breaks, or null.
const char *violationBy(const Instruction &instruction, Rules rules) {
  const auto *call = llvm::dyn_cast<llvm::CallInst>(&instruction);
  if (call && call->hasFnAttr(failureAttribute) &&
      !llvm::isa<llvm::UnreachableInst>(call->getNextNode()))
    return "a failure is not followed by 'unreachable'";
  if (unsetsQuietly(instruction))
    return "a write that unsets elements is not volatile";
  if (rules.forbidsUndef && bringsUndefToBranch(instruction))
    return "undef can reach a branch";
  const Value *condition = conditionOf(instruction);
  if (rules.checksNewBranches && condition && !instruction.hasMetadata(existingBranch) &&
      mayBePoison(condition))
    return "a new branch tests a value that may be poison";
  return nullptr;
}

[[noreturn]] void reject(const llvm::Function &function, const llvm::Twine &when,
                         const llvm::Twine &reason) {
  llvm::errs() << "duckc: internal error: " << when << ", in " << function.getName() << ": "
               << reason << "\n";
  std::abort();
}

void verify(const llvm::Function &function, const llvm::Twine &when, Rules rules) {
  std::string details;
  llvm::raw_string_ostream stream(details);
  if (llvm::verifyFunction(function, &stream))
    reject(function, when, details);
  // A pass may leave anything in a block that it has cut off, for a later pass to delete.
  for (const llvm::BasicBlock *block : llvm::depth_first(&function)) {
    for (const Instruction &instruction : *block) {
      if (const char *violation = violationBy(instruction, rules)) {
        stream << violation << ":" << instruction;
        reject(function, when, details);
      }
    }
  }
}

void markBranches(llvm::Function &function, llvm::MDNode *mark) {
  for (llvm::BasicBlock &block : function)
    if (conditionOf(*block.getTerminator()) || !mark)
      block.getTerminator()->setMetadata(existingBranch, mark);
}

} // namespace

void verifyEachPass(llvm::Module &module, llvm::PassInstrumentationCallbacks &callbacks) {
  for (const llvm::Function &function : module)
    if (!function.isDeclaration())
      verify(function, "before the first pass", {});
  auto before = [](llvm::StringRef pass, llvm::ArrayRef<llvm::Function *> functions) {
    if (isOurPass(pass))
      for (llvm::Function *function : functions)
        markBranches(*function, llvm::MDNode::get(function->getContext(), {}));
  };
  auto after = [rules = std::make_shared<Rules>()](llvm::StringRef pass,
                                                   llvm::ArrayRef<llvm::Function *> functions,
                                                   bool mayHaveChanged) {
    const bool isOurs = rules->checksNewBranches = isOurPass(pass);
    // This pass of LLVM's -O3 writes undef for the result of a call that never returns. It comes
    // after the last of our passes that adds a branch.
    rules->forbidsUndef &= pass != "ipsccp";
    for (llvm::Function *function : functions) {
      if (mayHaveChanged)
        verify(*function, "after " + pass, *rules);
      if (isOurs)
        markBranches(*function, nullptr);
    }
  };
  watchPasses(module, callbacks, before, after);
}

} // namespace duck::codegen
