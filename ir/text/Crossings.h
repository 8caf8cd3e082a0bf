// Finds the values of temporaries that a .quad file carries across a jump or a jump's target.
#pragma once

#include "ir/text/Resolver.h"

#include <set>

namespace duck::ir {

/// Both hold numbers of quadruples.
struct Crossings {
  /// With the name that is read there, and was not written in the same block.
  std::set<std::pair<uint32_t, std::string_view>> reads;
  /// Those whose value one of the reads may see.
  std::set<uint32_t> writes;
};

/// The function need not be verified, but the targets of its jumps must be filled in.
Crossings findCrossings(const Program &program, const Function &function,
                        const std::vector<WrittenFields> &fields);

} // namespace duck::ir
