#include "codegen/Optimiser.h"

#include "codegen/Promises.h"
#include "codegen/steps/FixedElements.h"
#include "codegen/steps/MergeStores.h"
#include "codegen/steps/Recursion.h"
#include "codegen/steps/ShortLoops.h"
#include "codegen/steps/SmallProducts.h"
#include "codegen/steps/Speculation.h"
#include "codegen/steps/Versioning.h"
#include "codegen/steps/wide/WideLoops.h"

#include <duck_embedded_runtime.h>
#include <llvm/ADT/StringExtras.h>
#include <llvm/Analysis/TargetLibraryInfo.h>
#include <llvm/Bitcode/BitcodeReader.h>
#include <llvm/IR/Module.h>
#include <llvm/Linker/Linker.h>
#include <llvm/MC/MCSubtargetInfo.h>
#include <llvm/Passes/PassBuilder.h>
#include <llvm/Passes/StandardInstrumentations.h>
#include <llvm/Support/CommandLine.h>
#include <llvm/Target/TargetMachine.h>

#include <mutex>

namespace duck::codegen {
namespace {

// LLVM's own pipeline simplifies each function again in every caller that inlines it, and has many
// passes for what only C and C++ do. This one inlines first, and then simplifies once. The
// first pass, `sroa`, takes variables out of memory. LLVM's documentation of passes has the others.

constexpr const char *inlining =
    "function(sroa,reduce-small-products,early-cse,simplifycfg,speculate-checks,merge-stores,"
    "simplifycfg),"
    "cgscc(inline,function-attrs,function(sroa,simplifycfg)),globalopt,unroll-recursion,"
    "require<globals-aa>,function(invalidate<aa>)";

constexpr const char *simplifying =
    "function(early-cse<memssa>,instcombine<no-verify-fixpoint>,simplifycfg,"
    "tailcallelim,reassociate,"
    "loop-mssa(licm<no-allowspeculation>,simple-loop-unswitch,loop-simplifycfg,loop-rotate,licm,"
    "simple-loop-unswitch),"
    "unroll-short-loops,hoist-fixed-elements,loop-mssa(licm),version-loops,"
    "simplifycfg,jump-threading,"
    "correlated-propagation,constraint-elimination,instcombine<no-verify-fixpoint>,"
    "loop(loop-idiom,indvars,loop-deletion,loop-unroll-full),loop-mssa(licm),invalidate<all>)";

constexpr const char *tidying =
    "function(gvn,jump-threading,dse,adce,"
    "simplifycfg<hoist-common-insts;sink-common-insts>,instcombine<no-verify-fixpoint>)";

constexpr const char *vectorising =
    "function(loop-mssa(licm,loop-rotate,simple-loop-unswitch,licm),loop-vectorize,loop-load-elim,"
    "instcombine<no-verify-fixpoint>,simplifycfg<no-keep-loops>,slp-vectorizer,"
    "loop-unroll<O2>,instcombine<no-verify-fixpoint>,div-rem-pairs,simplifycfg<no-keep-loops>)";

/// Lets a pipeline name a step of ours.
template <typename Manager, typename Step>
void nameStep(llvm::PassBuilder &builder, llvm::StringRef name, Step step = Step()) {
  builder.registerPipelineParsingCallback(
      [name, step](llvm::StringRef asked, Manager &passes, auto /*inner*/) {
        if (asked == name)
          passes.addPass(Step(step));
        return asked == name;
      });
}

void nameOurSteps(llvm::PassBuilder &builder, const llvm::TargetMachine &target) {
  nameStep<llvm::FunctionPassManager, ReduceSmallProducts>(builder, "reduce-small-products");
  nameStep<llvm::FunctionPassManager, SpeculateChecks>(builder, "speculate-checks");
  nameStep<llvm::FunctionPassManager, MergeStores>(builder, "merge-stores");
  nameStep<llvm::ModulePassManager, UnrollRecursion>(builder, "unroll-recursion");
  nameStep<llvm::FunctionPassManager, UnrollShortLoops>(builder, "unroll-short-loops");
  nameStep<llvm::FunctionPassManager, HoistFixedElements>(builder, "hoist-fixed-elements");
  nameStep<llvm::FunctionPassManager, VersionLoops>(builder, "version-loops");
  nameStep<llvm::ModulePassManager>(
      builder, "widen-loops", WidenLoops(target.getMCSubtargetInfo()->checkFeatures("+avx2")));
}

std::string pipelineFor(unsigned level) {
  if (level == 1)
    return llvm::join_items(",", inlining, simplifying, tidying);
  return llvm::join_items(",", inlining, simplifying, "widen-loops", tidying,
                          level == 2 ? vectorising : "default<O3>");
}

void tuneLlvm() {
  // Each check is an exit from its loop, and LLVM unrolls a loop with several only when asked to.
  // At its usual depth, its analysis of a chain of divisions takes exponential time.
  for (auto [name, value] : {std::pair("unroll-runtime-multi-exit", "true"),
                             {"unroll-max-count", "4"},
                             {"scalar-evolution-max-cast-depth", "1"}})
    llvm::cl::getRegisteredOptions()[name]->addOccurrence(0, name, value);
}

/// Brings in the runtime's own definitions of `$raiz` and the like, so that they can be inlined.
void linkElementaryFunctions(llvm::Module &module) {
  std::unique_ptr<llvm::Module> library = llvm::cantFail(llvm::getLazyBitcodeModule(
      llvm::MemoryBufferRef(embedded::elementaryBitcode(), ""), module.getContext()));
  std::vector<std::string> wanted;
  for (llvm::Function &function : *library) {
    for (const char *setting : {"target-cpu", "target-features", "tune-cpu"})
      function.removeFnAttr(setting);
    // In the runtime's own code, only DUCK_FAILS declares that.
    if (function.isDeclaration() && function.doesNotReturn())
      promise::ofRuntimeFunction(function, promise::RuntimeRole::Fails);
    else if (module.getFunction(function.getName()) && !function.isDeclaration())
      wanted.push_back(function.getName().str());
  }
  if (wanted.empty())
    return;
  // They take and give only numbers, so one bitcode serves every system.
  library->setTargetTriple(module.getTargetTriple());
  library->setDataLayout(module.getDataLayout());
  llvm::Linker::linkModules(module, std::move(library), llvm::Linker::LinkOnlyNeeded);
  for (const std::string &name : wanted)
    module.getFunction(name)->setLinkage(llvm::GlobalValue::InternalLinkage);
}

} // namespace

void optimise(llvm::Module &module, llvm::TargetMachine &target, unsigned level) {
  static std::once_flag isTuned;
  std::call_once(isTuned, tuneLlvm);
  linkElementaryFunctions(module);

  // LLVM may introduce calls to no other function of the C library. A vectorised loop copies a row
  // of an array faster than musl's memcpy does.
  llvm::TargetLibraryInfoImpl library(target.getTargetTriple());
  library.disableAllFunctions();
  library.setAvailable(llvm::LibFunc_memset);

  llvm::PipelineTuningOptions tuning;
  tuning.SLPVectorization = true;
  // The standard callback is the one that makes passes skip a function marked optnone.
  llvm::PassInstrumentationCallbacks callbacks;
  llvm::OptNoneInstrumentation skipping(false);
  skipping.registerCallbacks(callbacks);
  llvm::PassBuilder builder(&target, tuning, std::nullopt, &callbacks);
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

  nameOurSteps(builder, target);

  llvm::ModulePassManager passes;
  llvm::cantFail(builder.parsePassPipeline(passes, pipelineFor(level)));
  passes.run(module, modules);
  promise::withdrawPurity(module);
}

} // namespace duck::codegen
