// The basic blocks of one function, and the jumps between them.
#pragma once

#include "ir/Program.h"

namespace duck::ir {

/// For each quadruple of the function, whether a block starts there. Safe on unverified code.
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

  /// In the order of their quadruples; the first is the entry.
  std::vector<Block> blocks;
  /// The reachable blocks, each before its successors except along a loop's back edge.
  std::vector<uint32_t> order;

  uint32_t blockOf(uint32_t quad) const;

private:
  void findOrder();
};

} // namespace duck::ir
