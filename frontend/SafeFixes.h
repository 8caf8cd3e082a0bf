// A fix is only offered if it is the one likely repair, so each is tried before it is shown.
//
// The code that finds a mistake lists every repair that might be meant. Here each is applied to a
// copy of the source, which is analysed again, and one that leads to a new error is dropped. With
// `var total: int;`:
//
//     totl = 3;        `total = 3;` is correct, so that fix is offered
//     totl = 3.5;      `total = 3.5;` stores a float in an int, so that fix is dropped
//
// If several fixes are left, nothing tells which was meant, so they become notes that show the
// places.
#pragma once

#include "frontend/diagnostics/Diagnostics.h"

#include <functional>

namespace duck {

/// An Analyser runs the front end on another text, and returns its diagnostics.
using Analyser = std::function<std::vector<Diagnostic>(std::u32string_view text)>;

void keepSafeFixes(Diagnostics &diagnostics, const Source &source, const Analyser &analyse);

} // namespace duck
