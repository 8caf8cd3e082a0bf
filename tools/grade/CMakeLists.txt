# duckc-grade is one file: this package and the table of sheets, zipped behind a line that starts Python.
file(GLOB MODULES CONFIGURE_DEPENDS *.py)
set(SHEETS ${PROJECT_BINARY_DIR}/grader/sheets.json)
set(PROGRAM ${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/duckc-grade)
add_custom_command(OUTPUT ${PROGRAM}
  COMMAND ${CMAKE_COMMAND} -E rm -rf staged
  COMMAND ${CMAKE_COMMAND} -E make_directory staged/grade ${CMAKE_RUNTIME_OUTPUT_DIRECTORY}
  COMMAND ${CMAKE_COMMAND} -E copy ${MODULES} ${SHEETS} staged/grade
  COMMAND ${PYTHON} -m zipapp staged --main grade.main:main --python "/usr/bin/env python3" --output ${PROGRAM}
  DEPENDS ${MODULES} ${SHEETS} VERBATIM)
add_custom_target(grader DEPENDS ${PROGRAM})
add_dependencies(grader descriptions)
add_dependencies(duckc grader)
