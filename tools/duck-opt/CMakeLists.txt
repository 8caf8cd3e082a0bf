add_executable(duck-opt main.cpp)
target_link_libraries(duck-opt PRIVATE duck_codegen llvm_and_lld)
target_compile_definitions(duck-opt PRIVATE NDEBUG)
