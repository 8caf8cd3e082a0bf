add_executable(duck-opt main.cpp)
target_link_libraries(duck-opt PRIVATE duck_codegen llvm_and_lld)
# It includes LLVM's headers, and so is compiled as codegen/ is.
target_compile_definitions(duck-opt PRIVATE $<TARGET_PROPERTY:duck_codegen,COMPILE_DEFINITIONS>)
set_target_properties(duck-opt PROPERTIES COMPILE_OPTIONS $<TARGET_PROPERTY:duck_codegen,COMPILE_OPTIONS>)
