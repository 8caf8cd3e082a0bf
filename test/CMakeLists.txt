add_subdirectory(fuzz)

add_executable(duck-unit-tests
  unit/Catalogue.cpp unit/Interval.cpp unit/Mutation.cpp unit/Tokens.cpp)
target_link_libraries(duck-unit-tests PRIVATE duck_exercise ${GTEST_MAIN} ${GTEST})
target_compile_definitions(duck-unit-tests PRIVATE DUCK_ROOT="${PROJECT_SOURCE_DIR}")
add_test(NAME unit COMMAND duck-unit-tests --gtest_brief=1)

function(add_suite name)
  add_test(NAME ${name} ${ARGN} COMMAND ${PYTHON} ${LIT} --verbose --no-progress-bar --show-unsupported
    -Dbuild=${PROJECT_BINARY_DIR} -Dllvm=${LLVM_PREFIX}/bin ${CMAKE_CURRENT_SOURCE_DIR}/${name})
endfunction()

foreach(suite frontend ir codegen runtime tools grade docs)
  add_suite(${suite})
endforeach()
# Only `ctest -C all` runs these, since they need `tools/setup web windows`.
add_suite(web CONFIGURATIONS all)
add_suite(windows CONFIGURATIONS all)
