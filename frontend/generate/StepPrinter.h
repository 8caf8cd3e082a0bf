// Puts the steps of a translation in words, for `--emit=steps` and the explorer.
#pragma once

#include "frontend/generate/Steps.h"
#include "frontend/rules/Dialect.h"
#include "ir/text/Spelling.h"
#include "ir/text/Table.h"

namespace duck {

struct StepText {
  /// From the bottom up.
  ir::Row operands, types, operators, jumps;
  /// `int * float: float`, or empty.
  std::string cube;
  std::string action;
};

class StepPrinter {
public:
  StepPrinter(const ir::Program &program, const Dialect &dialect);

  StepText describe(const Step &step, ir::Language language) const;
  /// A table for each function.
  std::string print(const StepLog &log, const Source &source, ir::Language language) const;

private:
  std::string describeAction(const Step &step, const StepText &stacks, ir::Language language) const;

  const ir::Program &program;
  const Dialect &dialect;
  std::vector<ir::OperandNames> names;
};

} // namespace duck
