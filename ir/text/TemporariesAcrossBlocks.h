// This analysis finds the values of temporaries that a .quad file carries across a jump or a jump's
// target. duckc's own temporaries never leave their basic block, but another compiler's may:
//
//     1: (GOTOF, t0, _, 4)
//     2: (=, 1, _, t1)          a crossing write
//     3: (GOTO, _, _, 5)
//     4: (=, 2, _, t1)          a crossing write
//     5: (+, t1, 1, t1)         a crossing read, which may see either; the write does not cross
//     6: (PRINT, _, _, t1)
//
// These are the reaching definitions of the read. They are found by searching backwards from it,
// block by block, and stopping on each path at the first write of that name.
#pragma once

#include "ir/text/Resolver.h"

#include <set>

namespace duck::ir {

/// Both sets hold numbers of quadruples.
struct Crossings {
  /// Each read comes with the name that it reads, which was not written in the same block.
  std::set<std::pair<uint32_t, std::string_view>> reads;
  /// These are the writes whose value one of the reads may see.
  std::set<uint32_t> writes;
};

/// The function need not be verified, but the targets of its jumps must be filled in.
Crossings findCrossings(const Program &program, const Function &function,
                        const std::vector<WrittenFields> &fields);

} // namespace duck::ir
