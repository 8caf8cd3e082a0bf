add_library(duck_codegen STATIC
  Codegen.cpp Linker.cpp Optimiser.cpp Parts.cpp Plan.cpp PlanArrays.cpp Promises.cpp
  Recursion.cpp SpillSlots.cpp Target.cpp Versioning.cpp
  lower/Arithmetic.cpp lower/Arrays.cpp lower/Calls.cpp lower/Choices.cpp lower/DebugInfo.cpp
  lower/Function.cpp lower/Module.cpp)
target_link_libraries(duck_codegen PUBLIC duck_ir PRIVATE duck_embedded_runtime llvm_and_lld)
# A subclass of one of LLVM's classes must be compiled as LLVM was.
target_compile_definitions(duck_codegen PRIVATE NDEBUG)
