#include "codegen/Codegen.h"

#include "codegen/Linker.h"
#include "codegen/Listing.h"
#include "codegen/Optimiser.h"
#include "codegen/Target.h"
#include "codegen/lower/Module.h"
#include "codegen/steps/FloatsAsBits.h"
#include "codegen/steps/NarrowDivisions.h"
#include "codegen/steps/Outlining.h"
#include "codegen/steps/WholeFloats.h"

#include <llvm/Support/ThreadPool.h>

namespace duck::codegen {
namespace {

/// The steps that go by quadruples, and so must come before LLVM's passes rearrange the code.
// NOLINTNEXTLINE(performance-unnecessary-value-param): the handles must be gone before those run.
void improve(std::vector<Lowered> functions, const ir::Facts &facts, const Options &options) {
  for (const Lowered &function : functions) {
    if (isHuge(function.source)) {
      spellFloatsAsBits(function);
    } else if (options.level > 0) {
      narrowDivisions(function, facts);
      keepWholeFloatsAsInts(function, facts);
    }
    // A debugger would lose sight of the variables that an outlined loop copies.
    if (options.level > 0 && !isOptimisedWhole(function.source) &&
        options.debugging != Debugging::Full)
      outlineLoops(function);
  }
}

std::string compilePart(const Plan &plan, Options options, const Part &part, Product product) {
  if (!part.isOptimised)
    options.level = 0;
  bool isBinary = product == Product::Object || product == Product::Executable;
  if (isBinary && options.debugging == Debugging::None && hasLineTable(*options.system))
    options.debugging = Debugging::Places;
  llvm::LLVMContext context;
  context.setDiscardValueNames(isBinary);
  std::unique_ptr<llvm::TargetMachine> target = createTarget(options);
  llvm::Module module(plan.facts.program.sourceName, context);
  module.setTargetTriple(target->getTargetTriple().str());
  module.setDataLayout(target->createDataLayout());

  std::vector<CheckNote> checks;
  ModuleLowering lowering(plan, options, part, module);
  if (product == Product::Checks) {
    lowering.checks = &checks;
    askForSettled(module);
  }
  std::vector<Lowered> functions = lowering.run();
  fitToSystem(module);
  if (product == Product::LoweredIr)
    return printModule(module);
  if (product == Product::OptimisedIr && options.level == 0)
    return printBesideQuadruples(module, plan.facts.program, functions);
  improve(std::move(functions), plan.facts, options);
  if (options.level > 0)
    optimise(module, *target, options.level);
  fitToSystem(module);
  if (product == Product::OptimisedIr)
    return printModule(module);
  if (product == Product::Checks)
    return printChecks(checks, module, plan.facts, options);
  return emitMachineCode(module, *target, product == Product::Assembly);
}

} // namespace

const bool isAvailable = true;

std::string compile(const ir::Program &program, const Options &options, Product product) {
  Plan plan(program, options);
  if (product != Product::Executable)
    return compilePart(plan, options, wholeProgram(program), product);

  std::vector<Part> parts = splitProgram(program);
  std::vector<std::string> objects(parts.size());
  if (parts.size() == 1) {
    objects[0] = compilePart(plan, options, parts[0], product);
  } else {
    llvm::DefaultThreadPool threads;
    for (size_t index = 0; index < parts.size(); index++)
      threads.async(
          [&, index] { objects[index] = compilePart(plan, options, parts[index], product); });
    threads.wait();
  }
  return link(objects, *options.system);
}

} // namespace duck::codegen
