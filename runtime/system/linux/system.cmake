# On Linux the runtime is compiled twice from the same sources: for this machine's C library, which
# the VM calls, and for musl, reduced to the one object that duckc links into every executable.

set(LINUX_SOURCES system/linux/interrupts.c system/linux/stack.c system/linux/system.c
  system/linux/viewer.c system/jumps.c)
target_sources(duck_runtime PRIVATE ${LINUX_SOURCES})

set(STANDALONE_FLAGS -O2 -g0 -fno-pic -fno-pie -fno-stack-protector -fno-asynchronous-unwind-tables
  -fno-sanitize=all $<$<BOOL:${DUCK_COVERAGE}>:-fno-profile-instr-generate$<SEMICOLON>-fno-coverage-mapping>)
foreach(target runtime_digits runtime_ordering)
  target_compile_options(${target} PRIVATE ${STANDALONE_FLAGS} -fno-exceptions)
endforeach()

# musl.o holds each function that text/musl.h declares, under its prefixed name.
file(STRINGS text/musl.h MUSL_FUNCTIONS REGEX "^DUCK_NO_EFFECTS")
list(TRANSFORM MUSL_FUNCTIONS REPLACE ".* musl_([a-z0-9]+).*" "--undefined=\\1")
set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS text/musl.h)
add_custom_command(OUTPUT musl.o
  COMMAND ${LLD} -r ${MUSL_FUNCTIONS} ${MUSL_LIBRARY_DIR}/libc.a -o musl.o
  COMMAND ${OBJCOPY} --prefix-symbols=musl_ musl.o
  COMMAND ${OBJCOPY} --redefine-sym musl__GLOBAL_OFFSET_TABLE_=_GLOBAL_OFFSET_TABLE_ musl.o
  DEPENDS text/musl.h VERBATIM)
target_sources(duck_text PRIVATE musl.o)

# system/lines.c follows the frame pointers.
add_library(runtime_for_musl OBJECT ${TEXT_SOURCES} ${SOURCES} ${LINUX_SOURCES}
  core/set_run.c system/linux/start.c system/lines.c system/processor.c)
target_compile_options(runtime_for_musl PRIVATE ${STANDALONE_FLAGS} -nostdinc
  -fno-omit-frame-pointer)
target_include_directories(runtime_for_musl SYSTEM PRIVATE ${MUSL_INCLUDE_DIR})

set(OBJECTS $<TARGET_OBJECTS:runtime_for_musl> $<TARGET_OBJECTS:runtime_digits>
  $<TARGET_OBJECTS:runtime_ordering>)
add_custom_command(OUTPUT runtime.o
  COMMAND ${LLD} -r -S --unique ${MUSL_LIBRARY_DIR}/crt1.o ${OBJECTS} musl.o
    # LLVM may call these from any program.
    --undefined=memcpy --undefined=memmove --undefined=memset --undefined=memchr
    ${MUSL_LIBRARY_DIR}/libc.a -o runtime.o
  COMMAND ${OBJCOPY} --redefine-sym main=duck_start runtime.o
  DEPENDS runtime_for_musl runtime_digits runtime_ordering ${OBJECTS} duck_text
  COMMAND_EXPAND_LISTS VERBATIM)

add_custom_command(OUTPUT elementary.bc
  COMMAND ${CLANG} ${STANDALONE_FLAGS} ${FLOAT_FLAGS} -I${PROJECT_SOURCE_DIR} -emit-llvm -c
    -MD -MF elementary.d ${CMAKE_CURRENT_SOURCE_DIR}/statistics/elementary.c -o elementary.bc
  DEPENDS statistics/elementary.c DEPFILE elementary.d COMMAND_EXPAND_LISTS VERBATIM)

if(DUCK_WINDOWS)
  include(system/windows/system.cmake)
else()
  set(WINDOWS_RUNTIME ${CMAKE_CURRENT_BINARY_DIR}/left-out)
  file(CONFIGURE OUTPUT ${WINDOWS_RUNTIME} CONTENT "")
endif()

duck_embed(duck_embedded_runtime
  linuxRuntime ${CMAKE_CURRENT_BINARY_DIR}/runtime.o
  windowsRuntime ${WINDOWS_RUNTIME}
  elementaryBitcode ${CMAKE_CURRENT_BINARY_DIR}/elementary.bc)
