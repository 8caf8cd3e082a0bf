// The reader's second pass: turns the names in quadruples into operands, and types the temporaries.
#pragma once

#include "ir/Problem.h"
#include "ir/Program.h"

namespace duck::ir {

struct WrittenField {
  enum class Form : uint8_t { Resolved, Name, GlobalName, TemporaryName, BuiltinName };
  Form form = Form::Resolved;
  std::string name;
  Operand operand;
};

using WrittenFields = std::array<WrittenField, 3>;

/// `fields` has one entry for each quadruple. Returns the first problem of each function.
std::vector<Problem> resolveNames(Program &program, const std::vector<WrittenFields> &fields);

} // namespace duck::ir
