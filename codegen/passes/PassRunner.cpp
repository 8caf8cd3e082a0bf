#include "codegen/passes/PassRunner.h"

#include "codegen/passes/Registry.h"
#include "codegen/passes/Verifier.h"

#include <llvm/Analysis/TargetLibraryInfo.h>
#include <llvm/Passes/PassBuilder.h>
#include <llvm/Passes/StandardInstrumentations.h>
#include <llvm/Support/CommandLine.h>
#include <llvm/Target/TargetMachine.h>

#include <mutex>

namespace duck::codegen {
namespace {

void tuneLlvm() {
  // Each check is an exit from its loop, and LLVM unrolls a loop with several only when asked to.
  // At its usual depth, its analysis of a chain of divisions takes exponential time.
  for (auto [name, value] : {std::pair("unroll-runtime-multi-exit", "true"),
                             {"unroll-max-count", "4"},
                             {"scalar-evolution-max-cast-depth", "1"}})
    if (llvm::cl::Option *option = llvm::cl::getRegisteredOptions()[name];
        option->getNumOccurrences() == 0)
      option->addOccurrence(0, name, value);
}

} // namespace

llvm::Error runPasses(llvm::Module &module, llvm::StringRef pipeline, llvm::TargetMachine &target,
                      const Options &options, llvm::PassInstrumentationCallbacks &callbacks) {
  static std::once_flag isTuned;
  std::call_once(isTuned, tuneLlvm);

  // LLVM may introduce calls to no other function of the C library. A vectorised loop copies a row
  // of an array faster than musl's memcpy does.
  llvm::TargetLibraryInfoImpl library(target.getTargetTriple());
  library.disableAllFunctions();
  library.setAvailable(llvm::LibFunc_memset);

  llvm::PipelineTuningOptions tuning;
  tuning.SLPVectorization = true;
  // This callback is the one that makes passes skip a function marked optnone.
  llvm::OptNoneInstrumentation skipping(false);
  skipping.registerCallbacks(callbacks);
  llvm::PassBuilder builder(&target, tuning, std::nullopt, &callbacks);
  llvm::LoopAnalysisManager loops;
  llvm::FunctionAnalysisManager functions;
  llvm::CGSCCAnalysisManager cycles;
  llvm::ModuleAnalysisManager modules;
  functions.registerPass([&] { return llvm::TargetLibraryAnalysis(library); });
  builder.registerModuleAnalyses(modules);
  builder.registerCGSCCAnalyses(cycles);
  builder.registerFunctionAnalyses(functions);
  builder.registerLoopAnalyses(loops);
  builder.crossRegisterProxies(loops, functions, cycles, modules);
  registerOurPasses(builder, target, options);

  llvm::ModulePassManager passes;
  if (llvm::Error error = builder.parsePassPipeline(passes, pipeline))
    return error;
  if (options.debug.verifiesEach)
    verifyEachPass(module, callbacks);
  passes.run(module, modules);
  return llvm::Error::success();
}

} // namespace duck::codegen
