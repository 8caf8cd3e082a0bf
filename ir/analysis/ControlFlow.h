// The control-flow graph of a function consists of its basic blocks, and the jumps between them.
//
// A basic block is a run of quadruples that is entered only at its first and left only at its last.
// That first one is a leader: the function's start, a jump's target, or what follows a jump or a
// return. For `i = 0; while (i < 10) { i = i + 1; }`:
//
//     block 0    0: (=, 0, _, i)          goes on to block 1
//     block 1    1: (<, i, 10, t0)
//                2: (GOTOF, t0, _, 6)     to block 2 or block 3
//     block 2    3: (+, i, 1, t1)
//                4: (=, t1, _, i)
//                5: (GOTO, _, _, 1)       to block 1: a back edge, which closes a loop
//     block 3    6: (END, _, _, _)
#pragma once

#include "ir/Program.h"

namespace duck::ir {

/// Returns, for each quadruple of the function, whether a block starts there. The code need not be
/// verified.
std::vector<bool> findLeaders(const Program &program, const Function &function);

struct Block {
  uint32_t begin = 0;
  uint32_t end = 0;
  /// After a conditional jump, the next block comes first and the target second.
  std::vector<uint32_t> successors;
  std::vector<uint32_t> predecessors;

  auto quadNumbers() const { return std::views::iota(begin, end); }
};

class ControlFlow {
public:
  ControlFlow(const Program &program, const Function &function);

  /// The blocks are in the order of their quadruples, and the first is the entry.
  std::vector<Block> blocks;
  /// This lists the reachable blocks, each before its successors except along a loop's back edge.
  std::vector<uint32_t> order;

  uint32_t blockOf(uint32_t quad) const;

private:
  void findOrder();
};

} // namespace duck::ir
