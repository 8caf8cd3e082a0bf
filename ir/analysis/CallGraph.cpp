#include "ir/analysis/CallGraph.h"

#include <algorithm>

namespace duck::ir {

namespace {
constexpr uint32_t none = UINT32_MAX;
} // namespace

CallGraph::CallGraph(const Program &program)
    : callees(program.functions.size()), groupOf(callees.size(), none), isRecursive(callees.size()),
      parameters(program.quads.size()) {
  // Calls nest, as in `f(g(x), y)`. A PARAM belongs to the latest ERA that has had no GOSUB yet.
  std::vector<Operand> open;
  for (uint32_t caller = 0; caller < callees.size(); caller++) {
    for (uint32_t number : program.functions[caller].quadNumbers()) {
      const Quad &quad = program.quads[number];
      if (quad.opcode == Opcode::Era)
        open.push_back(quad.left);
      else if (quad.opcode == Opcode::Gosub)
        open.pop_back();
      else if (quad.opcode == Opcode::Param && open.back().kind == Operand::Kind::Function)
        parameters[number] = &program.functions[open.back().index].locals[quad.result.index - 1];
      if (quad.callsFunction())
        callees[caller].push_back(quad.left.index);
    }
  }
  findGroups();
  for (uint32_t caller = 0; caller < callees.size(); caller++)
    isRecursive[caller] = std::ranges::any_of(
        callees[caller], [&](uint32_t callee) { return groupOf[callee] == groupOf[caller]; });
}

// This is Tarjan's algorithm. A depth-first search numbers the functions as it visits them, and
// notes for each the earliest ungrouped one that it can reach. A function that reaches none earlier
// than itself closes a group: itself, and all that were visited since and are still ungrouped.
//
// The search has a stack of its own, since a chain of calls can be as long as the program.
void CallGraph::findGroups() {
  std::vector<uint32_t> visit(callees.size(), none);
  std::vector<uint32_t> earliest(callees.size());
  std::vector<uint32_t> ungrouped;
  std::vector<std::pair<uint32_t, size_t>> path;
  uint32_t visits = 0;
  auto enter = [&](uint32_t function) {
    visit[function] = earliest[function] = visits++;
    ungrouped.push_back(function);
    path.emplace_back(function, 0);
  };
  auto leave = [&](uint32_t function) {
    path.pop_back();
    if (!path.empty())
      earliest[path.back().first] = std::min(earliest[path.back().first], earliest[function]);
    if (earliest[function] != visit[function])
      return;
    groups.emplace_back();
    for (; groupOf[function] == none; ungrouped.pop_back()) {
      groupOf[ungrouped.back()] = groups.size() - 1;
      groups.back().push_back(ungrouped.back());
    }
  };

  for (uint32_t root = 0; root < callees.size(); root++) {
    if (visit[root] == none)
      enter(root);
    while (!path.empty()) {
      auto &[function, next] = path.back();
      if (next == callees[function].size())
        leave(function);
      else if (uint32_t callee = callees[function][next++]; visit[callee] == none)
        enter(callee);
      else if (groupOf[callee] == none)
        earliest[function] = std::min(earliest[function], visit[callee]);
    }
  }
}

} // namespace duck::ir
