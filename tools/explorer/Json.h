// What the files that write the page's data share.
#pragma once

#include <llvm/Support/JSON.h>

namespace duck::explorer {

namespace json = llvm::json;

inline json::Value text(const std::string &bytes) {
  return json::isUTF8(bytes) ? bytes : json::fixUTF8(bytes);
}

} // namespace duck::explorer
