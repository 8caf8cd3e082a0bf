duck_embed(duck_embedded_help
  englishHelp ${CMAKE_CURRENT_SOURCE_DIR}/help.en.txt
  spanishHelp ${CMAKE_CURRENT_SOURCE_DIR}/help.es.txt)

add_library(duck_options STATIC Options.cpp)
target_link_libraries(duck_options PUBLIC duck_frontend PRIVATE duck_embedded_help duck_codegen)

add_library(duck_driver STATIC CommandLine.cpp Driver.cpp OutputPath.cpp)
target_include_directories(duck_driver SYSTEM PRIVATE ${CLI11_INCLUDE_DIR})
set_source_files_properties(Driver.cpp PROPERTIES
  COMPILE_DEFINITIONS DUCK_VERSION="${PROJECT_VERSION}")
target_link_libraries(duck_driver PUBLIC duck_frontend duck_codegen duck_vm duck_explorer duck_lsp
  duck_options)
