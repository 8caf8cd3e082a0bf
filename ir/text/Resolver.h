// Name resolution is the reader's second pass. It turns the names in quadruples into operands, and
// types the temporaries. It waits for the whole file, since a call may name a function further
// down.
//
// A file may reuse a temporary, but in memory each is written once, as in static single assignment
// (SSA) form. So every write makes a new one, whose type follows from the operands:
//
//     (+, 1, 2, t0)        (+, 1, 2, t0)       an int
//     (<, t0, 5, t0)       (<, t0, 5, t1)      a bool
//
// A value that crosses a jump (TemporariesAcrossBlocks.h) may have several writes. Where SSA would
// add a phi, the temporary is promoted to a local variable.
#pragma once

#include "ir/Problem.h"
#include "ir/Program.h"

namespace duck::ir {

/// This is a field as the file spells it. A constant, a number or `_` is resolved already; the rest
/// are names.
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
