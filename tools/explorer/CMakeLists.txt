set(PAGE ${CMAKE_CURRENT_SOURCE_DIR}/page)
duck_embed(duck_embedded_page
  pageMarkup ${PAGE}/page.html pageStyle ${PAGE}/page.css pageScript ${PAGE}/page.js
  textScript ${PAGE}/text.js panesScript ${PAGE}/panes.js listingsScript ${PAGE}/listings.js
  flowScript ${PAGE}/flow.js translationScript ${PAGE}/translation.js runScript ${PAGE}/run.js)

add_library(duck_explorer STATIC Listings.cpp Page.cpp Recording.cpp Stages.cpp)
target_link_libraries(duck_explorer
  PUBLIC duck_frontend duck_codegen PRIVATE duck_vm duck_embedded_page json)
