#include "codegen/passes/Instrumentation.h"

#include <llvm/Analysis/LazyCallGraph.h>
#include <llvm/Analysis/LoopInfo.h>
#include <llvm/IR/Module.h>
#include <llvm/IR/PassInstrumentation.h>

namespace duck::codegen {
namespace {

using Functions = llvm::SmallVector<llvm::Function *, 1>;

bool onlyRunsOthers(llvm::StringRef className) {
  return llvm::isSpecialPass(className, {"PassManager", "PassAdaptor", "DevirtSCCRepeatedPass",
                                         "ModuleInlinerWrapperPass", "InvalidateAllAnalysesPass",
                                         "InvalidateAnalysisPass", "RequireAnalysisPass"});
}

Functions definedIn(llvm::Module &module) {
  Functions functions;
  for (llvm::Function &function : module)
    if (!function.isDeclaration())
      functions.push_back(&function);
  return functions;
}

Functions functionsIn(llvm::Any unit, llvm::Module &module) {
  if (const auto *function = llvm::any_cast<const llvm::Function *>(&unit))
    return {const_cast<llvm::Function *>(*function)};
  if (const auto *loop = llvm::any_cast<const llvm::Loop *>(&unit))
    return {(*loop)->getHeader()->getParent()};
  const auto *cycle = llvm::any_cast<const llvm::LazyCallGraph::SCC *>(&unit);
  if (!cycle)
    return definedIn(module);
  Functions functions;
  for (llvm::LazyCallGraph::Node &node : **cycle)
    if (!node.getFunction().isDeclaration())
      functions.push_back(&node.getFunction());
  return functions;
}

} // namespace

void watchPasses(llvm::Module &module, llvm::PassInstrumentationCallbacks &callbacks,
                 BeforePass before, AfterPass after) {
  // A pass may delete the loop that it runs on, so its function is remembered from before.
  auto current = std::make_shared<Functions>();
  callbacks.registerBeforeNonSkippedPassCallback(
      [&, current, before = std::move(before)](llvm::StringRef className, const llvm::Any &unit) {
        if (onlyRunsOthers(className))
          return;
        *current = functionsIn(unit, module);
        before(callbacks.getPassNameForClassName(className), *current);
      });
  callbacks.registerAfterPassCallback([&, after](llvm::StringRef className, const llvm::Any &unit,
                                                 const llvm::PreservedAnalyses &preserved) {
    if (!onlyRunsOthers(className))
      after(callbacks.getPassNameForClassName(className), functionsIn(unit, module),
            !preserved.areAllPreserved());
  });
  callbacks.registerAfterPassInvalidatedCallback(
      [&, current, after = std::move(after)](llvm::StringRef className,
                                             const llvm::PreservedAnalyses & /*preserved*/) {
        llvm::erase_if(*current, [](llvm::Function *each) { return each->isDeclaration(); });
        if (!onlyRunsOthers(className))
          after(callbacks.getPassNameForClassName(className), *current, true);
      });
}

} // namespace duck::codegen
