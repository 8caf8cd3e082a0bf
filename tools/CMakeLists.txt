add_subdirectory(duckc)
