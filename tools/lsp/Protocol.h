// These functions read the protocol's messages, which may hold anything, and report what is wrong.
#pragma once

#include "frontend/diagnostics/Json.h"
#include "tools/lsp/Document.h"

namespace duck::lsp {

enum class ErrorCode : int16_t {
  ParseError = -32700,
  InvalidRequest = -32600,
  MethodNotFound = -32601,
  InvalidParams = -32602,
  InternalError = -32603,
  ServerNotInitialized = -32002,
};

/// A handler throws this error, and the server sends it as the response.
struct RequestError {
  ErrorCode code;
  std::string message;
};

// Each function below, except `valueAt`, throws a RequestError for what it cannot read.

Json parseMessage(std::string body);

/// Returns the value at the end of a path of keys, or null if there is none.
const Json &valueAt(const Json &root, std::initializer_list<const char *> keys);

const Json &objectAt(const Json &parent, const char *key);
const std::string &stringAt(const Json &parent, const char *key);
EditorPosition positionAt(const Json &parent, const char *key = "position");

} // namespace duck::lsp
