set(PAGE ${CMAKE_CURRENT_SOURCE_DIR}/page)
set(SCRIPT ${CMAKE_CURRENT_BINARY_DIR}/page.js)

# esbuild joins the modules into one script and drops their types, which tools/lint checks. It
# escapes any `</script`, so the result can stand inside the page. The bundle names each module by
# its path from the working directory, so every build gets the same bytes.
file(GLOB MODULES CONFIGURE_DEPENDS ${PAGE}/*.ts)
add_custom_command(OUTPUT ${SCRIPT} DEPENDS ${MODULES} ${PAGE}/tsconfig.json WORKING_DIRECTORY ${PAGE}
  COMMAND ${ESBUILD} main.ts --bundle --target=es2022 --charset=utf8 --log-level=warning
    --outfile=${SCRIPT})
duck_embed(duck_embedded_page
  pageMarkup ${PAGE}/page.html pageStyle ${PAGE}/page.css pageScript ${SCRIPT})

add_library(duck_explorer STATIC Listings.cpp Page.cpp Recording.cpp Stages.cpp)
target_link_libraries(duck_explorer
  PUBLIC duck_frontend duck_codegen PRIVATE duck_vm duck_embedded_page json)
