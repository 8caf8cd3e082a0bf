duck_embed(duck_embedded_page
  pageMarkup ${CMAKE_CURRENT_SOURCE_DIR}/page.html
  pageStyle ${CMAKE_CURRENT_SOURCE_DIR}/page.css
  pageScript ${CMAKE_CURRENT_SOURCE_DIR}/page.js)

add_library(duck_explorer STATIC Listings.cpp Page.cpp Recording.cpp)
target_link_libraries(duck_explorer
  PUBLIC duck_frontend duck_codegen PRIVATE duck_vm duck_embedded_page llvm_support)
