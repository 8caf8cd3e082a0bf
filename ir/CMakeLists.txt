add_library(duck_ir STATIC
  Builtins.cpp Program.cpp Typing.cpp Verifier.cpp
  analysis/ArrayPassing.cpp analysis/CallBudget.cpp analysis/CallGraph.cpp analysis/ControlFlow.cpp
  analysis/DefiniteAssignment.cpp analysis/Effects.cpp analysis/Facts.cpp
  analysis/FilledArrays.cpp analysis/FunctionRanges.cpp analysis/Interval.cpp analysis/Loops.cpp
  analysis/Purity.cpp analysis/Ranges.cpp analysis/Regions.cpp analysis/Definitions.cpp
  analysis/AccumulatorBounds.cpp analysis/CalledBuiltins.cpp
  text/Addresses.cpp text/TemporariesAcrossBlocks.cpp text/Graphviz.cpp text/Printer.cpp text/Reader.cpp
  text/Resolver.cpp text/Scanner.cpp text/Spelling.cpp text/SymbolTables.cpp text/Table.cpp)
target_include_directories(duck_ir SYSTEM PRIVATE ${FAST_FLOAT_INCLUDE_DIR})
target_link_libraries(duck_ir PUBLIC duck_text PRIVATE ${UTF8PROC})

add_library(duck_vm STATIC vm/Code.cpp vm/Inspection.cpp vm/Machine.cpp vm/Operations.cpp
  vm/Trace.cpp)
target_link_libraries(duck_vm PUBLIC duck_ir duck_runtime)
