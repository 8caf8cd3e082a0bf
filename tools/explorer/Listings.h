// The text of each stage, with the source line that each of its rows comes from.
#pragma once

#include "ir/Program.h"

namespace duck::explorer {

struct Row {
  std::string text;
  /// 0 if it belongs to no line.
  uint32_t sourceLine = 0;
};

using Listing = std::vector<Row>;

/// One row for each quadruple.
Listing listQuadruples(const ir::Program &program);

// These take code that was compiled with line information, and leave that information out.
Listing listLlvm(std::string_view module);
Listing listAssembly(std::string_view assembly);

} // namespace duck::explorer
