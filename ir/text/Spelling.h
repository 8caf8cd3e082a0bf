// These functions spell names, types and constants as they are written in quadruples.
#pragma once

#include "ir/Program.h"

#include <unordered_set>

namespace duck::ir {

bool isTemporaryName(std::string_view word);
/// Returns whether the word, written bare, would be read as something other than a name.
bool isReservedWord(std::string_view word);

std::string spellName(std::string_view name);
std::string spellText(std::string_view text, char quote = '"');
std::string spellConstant(const Constant &constant);
/// Returns a text such as `[3][4]`, or nothing for a plain variable.
std::string spellDimensions(const Variable &variable);
/// Returns a text such as `int[3][4]`.
std::string spellType(const Variable &variable);

/// This class spells the operands of one function.
class OperandNames {
public:
  OperandNames(const Program &program, const Function &function);

  std::string spell(Operand operand) const;
  /// Returns a text such as `(+, a, 1, t0)`.
  std::string spell(const Quad &quad) const;

private:
  const Program &program;
  const Function &function;
  std::unordered_set<std::string_view> localNames;
};

} // namespace duck::ir
