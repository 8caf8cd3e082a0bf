// Compares two texts line by line, with Myers's algorithm. LLVM's own `-print-changed=diff` starts
// the system's `diff`, which a user of duckc need not have.
#pragma once

#include <span>
#include <string>

namespace duck::codegen {

/// Returns the hunks that `diff -u` would print.
std::string unifiedDiff(std::span<const std::string> before, std::span<const std::string> after);

} // namespace duck::codegen
