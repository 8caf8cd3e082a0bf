// A fix is only offered if it is the one likely repair, so each is tried before it is shown.
//
// Whoever finds a mistake lists every repair that might be meant. Here each is applied to a copy of
// the source, and that is analysed again. One that leads to a new error is dropped. If several are
// left, nothing tells which was meant, and they become notes that show the places.
#pragma once

#include "frontend/diagnostics/Diagnostics.h"

#include <functional>

namespace duck {

/// Gives the diagnostics of another text.
using Analyser = std::function<std::vector<Diagnostic>(std::u32string_view text)>;

void keepSafeFixes(Diagnostics &diagnostics, const Source &source, const Analyser &analyse);

} // namespace duck
