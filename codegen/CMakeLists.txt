add_library(duck_codegen STATIC
  CheckList.cpp Codegen.cpp LineTable.cpp Linker.cpp Listing.cpp Optimiser.cpp Parts.cpp Plan.cpp
  PlanArrays.cpp Promises.cpp Target.cpp UnsetLayout.cpp
  lower/Arithmetic.cpp lower/Arrays.cpp lower/Calls.cpp lower/Conversions.cpp lower/DebugInfo.cpp
  lower/Function.cpp lower/InputOutput.cpp lower/Module.cpp lower/Variables.cpp
  steps/Checks.cpp steps/Choices.cpp steps/FixedElements.cpp steps/FloatsAsBits.cpp steps/LoopBounds.cpp
  steps/Magnitudes.cpp steps/MergeStores.cpp steps/NarrowDivisions.cpp steps/Outlining.cpp steps/Recursion.cpp steps/SetElements.cpp
  steps/ShortLoops.cpp steps/SmallProducts.cpp steps/Speculation.cpp steps/SpillSlots.cpp steps/Versioning.cpp
  steps/TurnCount.cpp steps/WholeFloats.cpp
  steps/wide/Candidate.cpp steps/wide/Lanes.cpp steps/wide/Memory.cpp
  steps/wide/Overlaps.cpp steps/wide/Totals.cpp steps/wide/WideLoops.cpp)
target_link_libraries(duck_codegen PUBLIC duck_ir PRIVATE duck_embedded_runtime llvm_and_lld)
# A subclass of one of LLVM's classes must be compiled as LLVM was.
target_compile_definitions(duck_codegen PRIVATE NDEBUG)
