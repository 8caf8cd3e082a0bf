#include "ir/text/TemporariesAcrossBlocks.h"

#include "ir/analysis/ControlFlow.h"

#include <map>
#include <unordered_map>
#include <utility>

namespace duck::ir {
namespace {

/// A block is known by its first quadruple.
struct TextBlock {
  std::vector<uint32_t> predecessors;
  std::unordered_map<std::string_view, uint32_t> lastWrites;
  /// This is the last name for which the search has visited the block.
  std::string_view searchedFor;
};

} // namespace

Crossings findCrossings(const Program &program, const Function &function,
                        const std::vector<WrittenFields> &fields) {
  Crossings crossings;
  std::vector<bool> leaders = findLeaders(program, function);
  std::unordered_map<uint32_t, TextBlock> blocks;
  std::unordered_map<std::string_view, uint32_t> writtenAbove;
  std::map<std::string_view, std::vector<uint32_t>> readers;
  // First link the blocks, and find the reads that no write in their own block explains.
  uint32_t block = function.begin;
  for (uint32_t number : function.quadNumbers()) {
    const Quad &quad = program.quads[number];
    if (number > function.begin && leaders[number - function.begin]) {
      if (Opcode last = program.quads[number - 1].opcode;
          last != Opcode::Goto && !leavesFunction(last))
        blocks[number].predecessors.push_back(block);
      block = number;
    }
    if (isJump(quad.opcode))
      blocks[quad.result.index].predecessors.push_back(block);
    for (size_t field = 0; field < 3; field++) {
      const WrittenField &written = fields[number][field];
      if (written.form != WrittenField::Form::TemporaryName)
        continue;
      if (isWritten(quad.role(field))) {
        blocks[block].lastWrites[written.name] = writtenAbove[written.name] = number;
      } else if (!blocks[block].lastWrites.contains(written.name) &&
                 writtenAbove.contains(written.name)) {
        crossings.reads.emplace(number, written.name);
        readers[written.name].push_back(block);
        // The nearest write above gives the read its type, even if every path skips it.
        crossings.writes.insert(writtenAbove[written.name]);
      }
    }
  }

  // Then search. All the reads of a name share one worklist, so no block is searched twice for it.
  for (auto &[name, waiting] : readers) {
    while (!waiting.empty()) {
      uint32_t current = waiting.back();
      waiting.pop_back();
      for (uint32_t earlier : blocks[current].predecessors) {
        TextBlock &found = blocks[earlier];
        if (auto write = found.lastWrites.find(name); write != found.lastWrites.end())
          crossings.writes.insert(write->second);
        else if (std::exchange(found.searchedFor, name) != name)
          waiting.push_back(earlier);
      }
    }
  }
  return crossings;
}

} // namespace duck::ir
