# duck_embed(TARGET NAME FILE [NAME FILE]...)
# A library whose header TARGET.h declares, for each FILE, `std::string_view duck::embedded::NAME()`.
function(duck_embed target)
  set(header "#pragma once\n#include <string_view>\nnamespace duck::embedded {\n")
  set(source "#include \"${target}.h\"\n")
  set(files "")
  while(ARGN)
    list(POP_FRONT ARGN name file)
    list(APPEND files "${file}")
    string(APPEND header "std::string_view ${name}();\n")
    # GCC has no #embed yet, and the assembler of WebAssembly has other directives.
    if(DUCK_SYSTEM STREQUAL linux)
      string(APPEND source
        "asm(R\"(.pushsection .rodata\n.balign 16\n${name}Begin: .incbin \"${file}\"\n"
        "${name}End: .byte 0\n.popsection)\");\n"
        "extern \"C\" const char ${name}Begin[], ${name}End[];\n")
    else()
      string(APPEND source
        "#pragma clang diagnostic ignored \"-Wc23-extensions\"\n"
        "static const unsigned char ${name}Bytes[] = {\n#embed \"${file}\"\n};\n"
        "static const char *${name}Begin = (const char *)${name}Bytes;\n"
        "static const char *${name}End = ${name}Begin + sizeof ${name}Bytes;\n")
    endif()
    string(APPEND source
      "std::string_view duck::embedded::${name}() { return {${name}Begin, ${name}End}; }\n")
  endwhile()
  set(stem "${PROJECT_BINARY_DIR}/generated/${target}")
  file(GENERATE OUTPUT "${stem}.h" CONTENT "${header}}\n")
  file(GENERATE OUTPUT "${stem}.cpp" CONTENT "${source}")
  add_library(${target} STATIC "${stem}.cpp" ${files})
  set_source_files_properties(${files} PROPERTIES HEADER_FILE_ONLY TRUE EXTERNAL_OBJECT FALSE)
  set_source_files_properties("${stem}.cpp" PROPERTIES OBJECT_DEPENDS "${files}")
  target_include_directories(${target} SYSTEM PUBLIC "${PROJECT_BINARY_DIR}/generated")
endfunction()
