add_executable(duck-describe Editor.cpp Sheets.cpp Templates.cpp main.cpp)
target_link_libraries(duck-describe PRIVATE duck_options llvm_support)

file(GLOB TEMPLATES CONFIGURE_DEPENDS ../package/*.in ../../web/vscode/package.json)
set(DESCRIBED package/duckc.1 package/completion.bash package/completion.zsh editor/package.json
  grader/sheets.json)
list(TRANSFORM DESCRIBED PREPEND ${PROJECT_BINARY_DIR}/)
add_custom_command(OUTPUT ${DESCRIBED}
  COMMAND duck-describe ${PROJECT_SOURCE_DIR} ${PROJECT_BINARY_DIR}
  DEPENDS duck-describe ${TEMPLATES} VERBATIM)
add_custom_target(descriptions DEPENDS ${DESCRIBED})
# Whoever has built duckc can install it.
add_dependencies(duckc descriptions)
