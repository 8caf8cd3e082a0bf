# This builds the libraries that Debian has not built for WebAssembly, from the sources in
# DUCK_SOURCES.

# Those that are only headers are linked into one folder, since /usr/include would bring glibc along.
set(HEADERS ${PROJECT_BINARY_DIR}/include)
file(MAKE_DIRECTORY ${HEADERS})
foreach(library CLI nlohmann fast_float dragonbox)
  find_path(${library}_PARENT ${library} PATHS /usr/include PATH_SUFFIXES dragonbox-1.1.3 REQUIRED)
  file(CREATE_LINK ${${library}_PARENT}/${library} ${HEADERS}/${library} SYMBOLIC)
endforeach()
foreach(library CLI11 FAST_FLOAT DRAGONBOX)
  set(${library}_INCLUDE_DIR ${HEADERS})
endforeach()
add_library(json INTERFACE)
target_include_directories(json SYSTEM INTERFACE ${HEADERS})

add_library(utf8proc STATIC ${DUCK_SOURCES}/utf8proc/utf8proc.c)
target_include_directories(utf8proc SYSTEM PUBLIC ${DUCK_SOURCES}/utf8proc)
set(UTF8PROC utf8proc)

# Debian's libc++abi was built without exceptions. These objects take the place of its own.
set(ABI cxa_aux_runtime cxa_default_handlers cxa_exception cxa_exception_storage cxa_handlers
  cxa_personality stdlib_new_delete)
list(TRANSFORM ABI REPLACE ".+" "${DUCK_SOURCES}/llvm/libcxxabi/src/\\0.cpp")
add_library(exceptions OBJECT ${ABI} ${DUCK_SOURCES}/llvm/libunwind/src/Unwind-wasm.c)
target_include_directories(exceptions PRIVATE ${DUCK_SOURCES}/llvm/libcxxabi/include
  ${DUCK_SOURCES}/llvm/libcxx/src ${DUCK_SOURCES}/llvm/libunwind/include)
target_compile_definitions(exceptions PRIVATE _LIBCXXABI_BUILDING_LIBRARY _LIBCPP_BUILDING_LIBRARY
  _LIBCXXABI_HAS_NO_THREADS LIBCXXABI_SILENT_TERMINATE _LIBUNWIND_HIDE_SYMBOLS __USING_WASM_EXCEPTIONS__
  __WASM_EXCEPTIONS__ NDEBUG)
target_compile_options(exceptions PRIVATE -w)

find_program(ANTLR antlr4 REQUIRED)
file(GLOB_RECURSE ANTLR_SOURCES ${DUCK_SOURCES}/antlr/src/*.cpp)
list(FILTER ANTLR_SOURCES EXCLUDE REGEX "FileStream|InterpreterDataReader")
add_library(antlr_runtime STATIC ${ANTLR_SOURCES})
target_include_directories(antlr_runtime SYSTEM PUBLIC ${DUCK_SOURCES}/antlr/src
  ${CMAKE_CURRENT_SOURCE_DIR}/stand-ins)
target_compile_options(antlr_runtime PUBLIC "SHELL:-include locks.h" PRIVATE -w -fno-char8_t
  -fno-c++-static-destructors)
set_target_properties(antlr_runtime PROPERTIES UNITY_BUILD ON UNITY_BUILD_BATCH_SIZE 40)
