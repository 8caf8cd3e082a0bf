#include "codegen/Optimiser.h"

#include "codegen/lower/RuntimeCalls.h"

#include <duck_embedded_runtime.h>
#include <llvm/Analysis/TargetLibraryInfo.h>
#include <llvm/Bitcode/BitcodeReader.h>
#include <llvm/IR/Module.h>
#include <llvm/Linker/Linker.h>
#include <llvm/Passes/PassBuilder.h>
#include <llvm/Target/TargetMachine.h>

namespace duck::codegen {
namespace {

/// Brings in the runtime's own definitions of `$raiz` and the like, so that they can be inlined.
void linkElementaryFunctions(llvm::Module &module) {
  std::unique_ptr<llvm::Module> library = llvm::cantFail(llvm::getLazyBitcodeModule(
      llvm::MemoryBufferRef(embedded::elementaryBitcode(), ""), module.getContext()));
  std::vector<std::string> wanted;
  for (llvm::Function &function : *library) {
    for (const char *setting : {"target-cpu", "target-features", "tune-cpu"})
      function.removeFnAttr(setting);
    if (function.isDeclaration() && function.doesNotReturn())
      describeRuntimeFunction(function);
    else if (module.getFunction(function.getName()) && !function.isDeclaration())
      wanted.push_back(function.getName().str());
  }
  if (wanted.empty())
    return;
  library->setTargetTriple(module.getTargetTriple());
  llvm::Linker::linkModules(module, std::move(library), llvm::Linker::LinkOnlyNeeded);
  for (const std::string &name : wanted)
    module.getFunction(name)->setLinkage(llvm::GlobalValue::InternalLinkage);
}

} // namespace

void optimise(llvm::Module &module, llvm::TargetMachine &target, unsigned level) {
  linkElementaryFunctions(module);

  // LLVM may introduce calls to these, and to no other function of the C library.
  llvm::TargetLibraryInfoImpl library(target.getTargetTriple());
  library.disableAllFunctions();
  for (llvm::LibFunc function : {llvm::LibFunc_memcpy, llvm::LibFunc_memmove, llvm::LibFunc_memset})
    library.setAvailable(function);

  llvm::PipelineTuningOptions tuning;
  tuning.SLPVectorization = tuning.LoopVectorization = level > 1;
  llvm::PassBuilder builder(&target, tuning);
  llvm::LoopAnalysisManager loops;
  llvm::FunctionAnalysisManager functions;
  llvm::CGSCCAnalysisManager groups;
  llvm::ModuleAnalysisManager modules;
  functions.registerPass([&] { return llvm::TargetLibraryAnalysis(library); });
  builder.registerModuleAnalyses(modules);
  builder.registerCGSCCAnalyses(groups);
  builder.registerFunctionAnalyses(functions);
  builder.registerLoopAnalyses(loops);
  builder.crossRegisterProxies(loops, functions, groups, modules);

  llvm::ModulePassManager passes;
  llvm::cantFail(builder.parsePassPipeline(passes, "default<O" + std::to_string(level) + ">"));
  passes.run(module, modules);
}

} // namespace duck::codegen
