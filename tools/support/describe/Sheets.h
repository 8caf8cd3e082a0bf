// duckc-grade writes programs to a sheet, so it carries the compiler's table of sheets as data.
#pragma once

#include <string>

namespace duck::describe {

/// Returns the table as the JSON that tools/grade/sheets.py reads.
std::string sheetsAsJson();

} // namespace duck::describe
