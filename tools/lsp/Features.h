// The answers to the protocol's requests about one document.
#pragma once

#include "tools/lsp/Document.h"

#include <llvm/Support/JSON.h>

namespace duck::lsp {

namespace json = llvm::json;

enum class ErrorCode : int16_t {
  ParseError = -32700,
  InvalidRequest = -32600,
  MethodNotFound = -32601,
  InvalidParams = -32602,
  InternalError = -32603,
  ServerNotInitialized = -32002,
};

/// Thrown by a handler, and sent as the response.
struct RequestError {
  ErrorCode code;
  std::string message;
};

const json::Object &objectAt(const json::Object &parent, llvm::StringRef key);
llvm::StringRef stringAt(const json::Object &parent, llvm::StringRef key);

EditorPosition positionAt(const json::Object &parent, llvm::StringRef key = "position");

/// Empty but for a built-in.
std::string helpFor(const Document &document, Symbol symbol);

json::Array diagnostics(const Document &document);

json::Value codeActions(const Document &document, const json::Object &parameters);
json::Value completion(const Document &document, const json::Object &parameters);
json::Value definition(const Document &document, const json::Object &parameters);
json::Value documentSymbols(const Document &document, const json::Object &parameters);
json::Value hover(const Document &document, const json::Object &parameters);
json::Value references(const Document &document, const json::Object &parameters);
json::Value rename(const Document &document, const json::Object &parameters);

} // namespace duck::lsp
