// lld, in process.
#pragma once

#include <string>
#include <vector>

namespace duck::codegen {

/// Joins the objects with the embedded runtime, and returns the bytes of a static executable.
std::string link(const std::vector<std::string> &objects);

} // namespace duck::codegen
