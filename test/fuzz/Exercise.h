// What the fuzzers and the mutation test do with one input. A broken promise throws.
#pragma once

#include "frontend/rules/Dialect.h"

namespace duck::test {

/// Decodes, parses, checks and generates, and reads the printed quadruples back. Returns whether
/// the bytes were a valid program.
bool exerciseSource(std::string_view bytes, const Dialect &dialect);

/// Reads, verifies and analyses quadruples, and runs them in the VM for a bounded number of steps.
/// Returns whether they were valid.
bool exerciseQuadruples(std::string_view bytes);

} // namespace duck::test
