// A listing is the text of one stage, with the source line that each of its rows comes from.
#pragma once

#include "ir/Program.h"

namespace duck::explorer {

struct Row {
  std::string text;
  /// The line is 0 if the row belongs to none.
  uint32_t sourceLine = 0;
};

using Listing = std::vector<Row>;

/// Returns one row for each quadruple.
Listing listQuadruples(const ir::Program &program);

// These take code that was compiled with line information, and leave that information out.
Listing listLlvm(std::string_view module);
Listing listAssembly(std::string_view assembly);

} // namespace duck::explorer
