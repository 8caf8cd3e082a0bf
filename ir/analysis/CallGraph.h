// Which functions call which, and which of them recurse.
#pragma once

#include "ir/Program.h"

namespace duck::ir {

class CallGraph {
public:
  explicit CallGraph(const Program &program);

  std::vector<std::vector<uint32_t>> callees;
  /// Groups of functions that reach each other. A group comes after every group that it calls.
  std::vector<std::vector<uint32_t>> groups;
  std::vector<uint32_t> groupOf;
  std::vector<bool> isRecursive;

  /// The parameter that a PARAM fills. Null for a built-in's, and for any other quadruple.
  const Variable *parameterAt(uint32_t quad) const { return parameters[quad]; }

private:
  void findGroups();

  std::vector<const Variable *> parameters;
};

} // namespace duck::ir
