# duckc-grade is one file: this package, zipped behind a line that starts Python.
file(GLOB MODULES CONFIGURE_DEPENDS *.py)
set(PROGRAM ${CMAKE_RUNTIME_OUTPUT_DIRECTORY}/duckc-grade)
add_custom_command(OUTPUT ${PROGRAM}
  COMMAND ${CMAKE_COMMAND} -E rm -rf staged
  COMMAND ${CMAKE_COMMAND} -E make_directory staged/grade ${CMAKE_RUNTIME_OUTPUT_DIRECTORY}
  COMMAND ${CMAKE_COMMAND} -E copy ${MODULES} staged/grade
  COMMAND ${PYTHON} -m zipapp staged --main grade.main:main --python "/usr/bin/env python3" --output ${PROGRAM}
  DEPENDS ${MODULES} VERBATIM)
add_custom_target(grader DEPENDS ${PROGRAM})
add_dependencies(duckc grader)
