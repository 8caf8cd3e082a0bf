#include "ir/analysis/DefiniteAssignment.h"

namespace duck::ir {

DefiniteAssignment::DefiniteAssignment(const Program &program, const CallGraph &calls,
                                       const std::vector<ControlFlow> &flows)
    : program(program), calls(calls), flows(flows), atBlock(flows.size()), onReturn(flows.size()),
      onCall(calls.groups.size(), VariableSet::everything().globals()),
      doubts(program.quads.size()) {
  for (const Quad &quad : program.quads)
    if (quad.opcode == Opcode::Copy && quad.result.isGlobal())
      copiedGlobals.insert(quad.result);

  // Callees are solved first. A recursive call to a function that is not yet solved counts as
  // assigning nothing.
  for (const std::vector<uint32_t> &group : calls.groups)
    for (uint32_t function : group)
      solve(function);

  // Callers are annotated first, so that every call into a group has been seen before the group is.
  onCall[calls.groupOf[program.mainIndex()]] = {};
  for (size_t group = calls.groups.size(); group-- > 0;)
    for (uint32_t function : calls.groups[group])
      annotate(function, onCall[group]);
}

void DefiniteAssignment::transfer(const Quad &quad, VariableSet &assigned) const {
  if (quad.callsFunction())
    assigned |= onReturn[quad.left.index];
  assigned.insert(quad.written());
}

void DefiniteAssignment::solve(uint32_t function) {
  const ControlFlow &flow = flows[function];
  std::vector<VariableSet> &atStart = atBlock[function];
  // Start from "everything is assigned", and let each path strike out what it lacks. Starting from
  // nothing would let a loop's back edge, not yet visited, erase what was assigned before the loop.
  // The sets only shrink, so the passes reach a fixed point: one that changes nothing.
  atStart.assign(flow.blocks.size(), VariableSet::everything());
  atStart[0] = {};
  VariableSet atExit = VariableSet::everything();
  std::vector<bool> visited(flow.blocks.size());
  for (bool again = true; again;) {
    again = false;
    for (uint32_t index : flow.order) {
      const Block &block = flow.blocks[index];
      visited[index] = true;
      VariableSet assigned = atStart[index];
      for (uint32_t number : block.quadNumbers())
        transfer(program.quads[number], assigned);
      if (block.successors.empty())
        atExit &= assigned;
      for (uint32_t successor : block.successors) {
        VariableSet before = atStart[successor];
        atStart[successor] &= assigned;
        again |= visited[successor] && atStart[successor] != before;
      }
    }
  }
  onReturn[function] = atExit.globals();
}

void DefiniteAssignment::annotate(uint32_t index, const VariableSet &onEntry) {
  const Function &function = program.functions[index];
  VariableSet copied = copiedGlobals;
  for (uint32_t number : function.quadNumbers())
    if (program.quads[number].opcode == Opcode::Copy)
      copied.insert(program.quads[number].result);

  for (uint32_t block : flows[index].order) {
    VariableSet assigned = atBlock[index][block];
    assigned |= onEntry;
    for (uint32_t number : flows[index].blocks[block].quadNumbers()) {
      const Quad &quad = program.quads[number];
      for (size_t field = 0; field < 3; field++) {
        Operand variable = Program::owner(function, quad.fields()[field]);
        if (!variable.isVariable() || isWritten(quad.role(field)))
          continue;
        bool isParameter = !variable.isGlobal() && variable.index < function.parameterCount &&
                           !program.isArray(function, variable);
        doubts[number][field] =
            !isParameter && (!assigned.contains(variable) || copied.contains(variable));
      }
      // A call within the group has at least the globals that the call into the group had.
      if (quad.callsFunction() && calls.groupOf[quad.left.index] != calls.groupOf[index])
        onCall[calls.groupOf[quad.left.index]] &= assigned;
      transfer(quad, assigned);
    }
  }
}

} // namespace duck::ir
