// duckc links executables by calling lld as a library, so it needs no linker to be installed.
#pragma once

#include "codegen/Systems.h"

#include <string>
#include <vector>

namespace duck::codegen {

/// Joins the objects with the embedded runtime, and returns the bytes of an executable.
std::string link(const std::vector<std::string> &objects, const System &system);

} // namespace duck::codegen
