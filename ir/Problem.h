// A problem says what is wrong with some quadruples. The front end turns it into a diagnostic.
#pragma once

#include "ir/Quad.h"

#include <string>
#include <vector>

namespace duck::ir {

enum class ProblemKind : uint8_t {
#define MESSAGE(id, code, english, spanish) id,
#include "ir/Problems.def"
#undef MESSAGE
};

struct Problem {
  ProblemKind kind;
  std::vector<std::string> arguments;
  /// The verifier gives the number of the quadruple, and the reader a place in the file.
  uint32_t quad = 0;
  Position position;
};

} // namespace duck::ir
