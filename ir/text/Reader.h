// The reader parses the .quad format; docs/quadruples.md describes it.
#pragma once

#include "ir/Problem.h"
#include "ir/Program.h"

namespace duck::ir {

struct ReadResult {
  /// The program is verified, if there are no problems.
  Program program;
  std::vector<Problem> problems;
};

/// `text` is UTF-8 with LF line ends. `language` applies unless the file states one.
ReadResult readProgram(std::string_view text, const std::string &fileName, Language language);

} // namespace duck::ir
