# The runtime for Windows is one library: our sources, musl's maths, and the entries by which an
# executable finds the system's DLLs. Of mingw-w64 it uses only the headers.

set(MUSL ${PROJECT_BINARY_DIR}/sources/musl)
if(NOT EXISTS ${MUSL})
  message(FATAL_ERROR "The Windows target needs musl's source. 'tools/setup windows' fetches it.")
endif()
file(MAKE_DIRECTORY ${CMAKE_CURRENT_BINARY_DIR}/windows/bits)

set(WINDOWS_PARTS "")
function(compile_for_windows source)
  string(REGEX REPLACE ".*/([^/]+)/([^/]+)$" "windows/\\1-\\2.obj" object ${source})
  add_custom_command(OUTPUT ${object}
    COMMAND ${CLANG} --target=x86_64-w64-windows-gnu -O2 -g0 -ffunction-sections -fdata-sections
      -fno-stack-protector ${FLOAT_FLAGS} ${ARGN} -MD -MF ${object}.d -c ${source} -o ${object}
    DEPENDS ${source} DEPFILE ${object}.d VERBATIM)
  set(WINDOWS_PARTS ${WINDOWS_PARTS} ${object} PARENT_SCOPE)
endfunction()

# mingw-w64 has no number for a full quota, and its usual longjmp would unwind every frame.
set(OURS -I${PROJECT_SOURCE_DIR} -Wall -Wextra -D_GNU_SOURCE -DEDQUOT=1000 -D__USE_MINGW_SETJMP_NON_SEH)
if(DUCK_WERROR)
  list(APPEND OURS -Werror)
endif()
foreach(source ${TEXT_SOURCES} ${SOURCES} core/set_run.c system/jumps.c system/processor.c
  system/windows/interrupts.c system/windows/memory.c system/windows/powershell.c
  system/windows/start.c system/windows/system.c)
  compile_for_windows(${CMAKE_CURRENT_SOURCE_DIR}/${source} ${OURS})
endforeach()
foreach(source text/nearest_float.cpp text/shortest_digits.cpp statistics/ordering.cpp)
  compile_for_windows(${CMAKE_CURRENT_SOURCE_DIR}/${source} ${OURS} -std=c++20 -fno-exceptions -DNDEBUG
    -isystem ${DRAGONBOX_INCLUDE_DIR} -idirafter ${FAST_FLOAT_INCLUDE_DIR})
endforeach()

# Windows' own maths differs from musl's in the last bit. Its `long` has 32 bits, as on musl's ARM.
execute_process(
  COMMAND sed -f tools/mkalltypes.sed arch/arm/bits/alltypes.h.in include/alltypes.h.in
  WORKING_DIRECTORY ${MUSL} OUTPUT_VARIABLE types COMMAND_ERROR_IS_FATAL ANY)
file(CONFIGURE OUTPUT windows/bits/alltypes.h CONTENT "${types}" @ONLY)
set(MUSL_FLAGS -w -std=c99 -ffreestanding -nostdinc -D_XOPEN_SOURCE=700 -Iwindows)
foreach(folder arch/arm arch/generic src/include src/internal include)
  list(APPEND MUSL_FLAGS -I${MUSL}/${folder})
endforeach()
list(TRANSFORM MUSL_FUNCTIONS REPLACE "--undefined=(.*)" "-D\\1=musl_\\1" OUTPUT_VARIABLE RENAMED)
foreach(name __cos __math_divzero __math_invalid __math_oflow __math_uflow __math_xflow __rem_pio2
  __rem_pio2_large __sin __tan cos erf exp exp_data fabs floor fmod log log10 log1p log_data pow
  pow_data scalbn sin tan)
  compile_for_windows(${MUSL}/src/math/${name}.c ${MUSL_FLAGS} ${RENAMED})
endforeach()
compile_for_windows(${MUSL}/src/ctype/wcwidth.c ${MUSL_FLAGS} ${RENAMED})

foreach(library kernel32 msvcrt ole32 shell32)
  set(exports ${CMAKE_CURRENT_SOURCE_DIR}/system/windows/${library}.exports)
  add_custom_command(OUTPUT windows/${library}.lib
    COMMAND ${DLLTOOL} -m i386:x86-64 -d ${exports} -l windows/${library}.lib DEPENDS ${exports} VERBATIM)
  list(APPEND WINDOWS_PARTS windows/${library}.lib)
endforeach()

set(WINDOWS_RUNTIME ${CMAKE_CURRENT_BINARY_DIR}/runtime.lib)
add_custom_command(OUTPUT ${WINDOWS_RUNTIME}
  COMMAND ${CMAKE_COMMAND} -E rm -f ${WINDOWS_RUNTIME}
  COMMAND ${LLVM_AR} qcsL ${WINDOWS_RUNTIME} ${WINDOWS_PARTS}
  DEPENDS ${WINDOWS_PARTS} VERBATIM)
