add_library(duck_exercise STATIC Exercise.cpp)
target_link_libraries(duck_exercise PUBLIC duck_frontend duck_vm)

# Every build compiles the target, and only one with DUCK_FUZZ has a libFuzzer to link it with.
add_library(duck_fuzz_target OBJECT Fuzzer.cpp)
if(DUCK_FUZZ)
  add_executable(duck-fuzz)
  target_link_libraries(duck-fuzz PRIVATE duck_fuzz_target duck_exercise)
  target_link_options(duck-fuzz PRIVATE -fsanitize=fuzzer)
endif()
