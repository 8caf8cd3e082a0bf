// The diagnostics, the language server and the explorer share this JSON type.
#pragma once

#include <nlohmann/json.hpp>

namespace duck {

/// An object keeps its keys in the order in which they were given.
using Json = nlohmann::ordered_json;

/// Writes the value on one line. A byte that is not UTF-8, as a file's name may have, becomes
/// U+FFFD.
inline std::string toText(const Json &value) {
  return value.dump(-1, ' ', false, Json::error_handler_t::replace);
}

} // namespace duck
