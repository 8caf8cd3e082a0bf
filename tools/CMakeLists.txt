add_subdirectory(duckc)
add_subdirectory(explorer)
add_subdirectory(lsp)
add_subdirectory(describe)
