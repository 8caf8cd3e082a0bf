// A StepPrinter puts the steps of a translation in words, for `--emit=steps` and the explorer.
#pragma once

#include "frontend/generate/Steps.h"
#include "frontend/rules/Dialect.h"
#include "ir/text/Spelling.h"
#include "ir/text/Table.h"

namespace duck {

struct StepText {
  /// Each stack is listed from the bottom up.
  ir::Row operands, types, operators, jumps;
  /// This is the cube's answer, such as `int * float: float`, or empty if the step asked for none.
  std::string cube;
  std::string action;
};

class StepPrinter {
public:
  StepPrinter(const ir::Program &program, const Dialect &dialect);

  StepText describe(const Step &step, ir::Language language) const;
  /// Returns a table of steps for each function.
  std::string print(const StepLog &log, const Source &source, ir::Language language) const;

private:
  std::string describeAction(const Step &step, const StepText &stacks, ir::Language language) const;

  const ir::Program &program;
  const Dialect &dialect;
  std::vector<ir::OperandNames> names;
};

} // namespace duck
