add_library(duck_lsp STATIC
  ClientProcess.cpp Completion.cpp Document.cpp Features.cpp Server.cpp Symbols.cpp Transport.cpp)
target_link_libraries(duck_lsp PUBLIC duck_frontend PRIVATE llvm_support)
