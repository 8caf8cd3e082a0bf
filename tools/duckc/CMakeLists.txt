duck_embed(duck_embedded_help
  englishHelp ${CMAKE_CURRENT_SOURCE_DIR}/help.en.txt
  spanishHelp ${CMAKE_CURRENT_SOURCE_DIR}/help.es.txt)

add_library(duck_options STATIC Options.cpp)
target_link_libraries(duck_options PUBLIC duck_frontend PRIVATE duck_embedded_help)

add_executable(duckc CommandLine.cpp Driver.cpp Files.cpp OutputPath.cpp main.cpp)
target_include_directories(duckc SYSTEM PRIVATE ${CLI11_INCLUDE_DIR})
set_source_files_properties(Driver.cpp PROPERTIES
  COMPILE_DEFINITIONS DUCK_VERSION="${PROJECT_VERSION}")
if(NOT DUCK_FUZZ)
  # It then runs on any x86-64 Linux, and starts a quarter sooner.
  target_link_options(duckc PRIVATE -static -Wno-unused-command-line-argument)
endif()
target_link_libraries(duckc PRIVATE duck_frontend duck_codegen duck_vm duck_explorer duck_lsp
  duck_options)
