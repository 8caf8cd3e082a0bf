// The call graph says which functions call which, and which of them recurse.
//
// Functions that can reach each other form a group; textbooks say a strongly connected component.
// If main calls even, even and odd call each other, and odd calls show, the groups are
//
//     {show}   {even, odd}   {main}
//
// and even and odd are recursive. An analysis that takes the groups in this order meets callees
// before their callers (bottom-up). In reverse, it meets callers first (top-down).
#pragma once

#include "ir/Program.h"

namespace duck::ir {

class CallGraph {
public:
  explicit CallGraph(const Program &program);

  /// Each function has a list of callees, with one entry for each GOSUB to a function of the
  /// program.
  std::vector<std::vector<uint32_t>> callees;
  /// The functions of a group reach each other. A group comes after every group that it calls.
  std::vector<std::vector<uint32_t>> groups;
  std::vector<uint32_t> groupOf;
  std::vector<bool> isRecursive;

  /// Returns the parameter that a PARAM fills, or null for a built-in's and for any other
  /// quadruple.
  const Variable *parameterAt(uint32_t quad) const { return parameters[quad]; }

private:
  void findGroups();

  std::vector<const Variable *> parameters;
};

} // namespace duck::ir
