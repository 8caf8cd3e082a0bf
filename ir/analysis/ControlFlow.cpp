#include "ir/analysis/ControlFlow.h"

#include <algorithm>

namespace duck::ir {

std::vector<bool> findLeaders(const Program &program, const Function &function) {
  std::vector<bool> leaders(function.end - function.begin);
  auto mark = [&](uint32_t number) {
    if (number >= function.begin && number < function.end)
      leaders[number - function.begin] = true;
  };
  mark(function.begin);
  for (uint32_t number : function.quadNumbers()) {
    const Quad &quad = program.quads[number];
    if (isJump(quad.opcode))
      mark(quad.result.index);
    if (isJump(quad.opcode) || leavesFunction(quad.opcode))
      mark(number + 1);
  }
  return leaders;
}

ControlFlow::ControlFlow(const Program &program, const Function &function) {
  std::vector<bool> leaders = findLeaders(program, function);
  for (uint32_t number : function.quadNumbers()) {
    if (leaders[number - function.begin])
      blocks.push_back({number});
    blocks.back().end = number + 1;
  }
  for (uint32_t index = 0; index < blocks.size(); index++) {
    Block &block = blocks[index];
    const Quad &last = program.quads[block.end - 1];
    if (last.opcode != Opcode::Goto && !leavesFunction(last.opcode))
      block.successors.push_back(index + 1);
    if (isJump(last.opcode))
      block.successors.push_back(blockOf(last.result.index));
    for (uint32_t successor : block.successors)
      blocks[successor].predecessors.push_back(index);
  }
  findOrder();
}

uint32_t ControlFlow::blockOf(uint32_t quad) const {
  return std::ranges::upper_bound(blocks, quad, {}, &Block::begin) - blocks.begin() - 1;
}

// The order is reverse postorder: a depth-first search lists each block once it has finished with
// the block's successors, and the list is then reversed. Visiting the last successor first keeps a
// loop's body before what follows it.
void ControlFlow::findOrder() {
  std::vector<bool> seen(blocks.size());
  std::vector<std::pair<uint32_t, size_t>> path = {{0, blocks[0].successors.size()}};
  seen[0] = true;
  while (!path.empty()) {
    auto &[block, left] = path.back();
    if (left == 0) {
      order.push_back(block);
      path.pop_back();
    } else if (uint32_t next = blocks[block].successors[--left]; !seen[next]) {
      seen[next] = true;
      path.emplace_back(next, blocks[next].successors.size());
    }
  }
  std::ranges::reverse(order);
}

} // namespace duck::ir
