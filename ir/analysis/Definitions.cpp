#include "ir/analysis/Definitions.h"

namespace duck::ir {
namespace {

/// A search passes this many quadruples before it answers "unknown". Any quadruple may start one,
/// so without a limit a long block takes quadratic time. Related quadruples are seldom this far
/// apart.
constexpr uint32_t reach = 100;
/// This limit is far above any index, and small enough that sums of offsets cannot overflow.
constexpr int64_t maxOffset = int64_t{1} << 40;

} // namespace

std::vector<uint32_t> findLastUses(const Program &program, const Function &function) {
  std::vector<uint32_t> lastUses(function.temporaries.size());
  for (uint32_t number : function.quadNumbers())
    for (Operand operand : program.quads[number].fields())
      if (operand.isTemporary())
        lastUses[operand.index] = number;
  return lastUses;
}

Definitions::Definitions(const Program &program, const Effects &effects, const Function &function)
    : program(program), effects(effects), function(function), numbers(function.temporaries.size()) {
  for (uint32_t number : function.quadNumbers())
    if (Operand written = program.quads[number].written(); written.isTemporary())
      numbers[written.index] = number;
}

std::optional<uint32_t> Definitions::find(Operand operand, Opcode opcode, uint32_t blockBegin,
                                          uint32_t at) const {
  for (uint32_t number = at; operand.isVariable() && number > blockBegin && at - number < reach;) {
    const Quad &quad = program.quads[--number];
    if (effects.mayChange(quad, operand))
      operand = quad.opcode == Opcode::Assign && quad.left.isTemporary() ? quad.left : Operand();
  }
  if (!operand.isTemporary() || program.quads[numberOf(operand)].opcode != opcode)
    return std::nullopt;
  return numberOf(operand);
}

bool Definitions::isUnchanged(Operand operand, uint32_t from, uint32_t to) const {
  if (!operand.isVariable())
    return true;
  if (to - from > reach)
    return false;
  for (uint32_t number = from; number < to; number++)
    if (effects.mayChange(program.quads[number], operand))
      return false;
  return true;
}

std::optional<Linear> Definitions::asLinear(Operand operand, uint32_t from, uint32_t to) const {
  int64_t offset = 0;
  auto isSmall = [&](Operand each) {
    return each.isConstant() && program.constant(each).bits < maxOffset &&
           program.constant(each).bits > -maxOffset;
  };
  if (operand.isTemporary()) {
    from = numberOf(operand);
    const Quad &quad = program.quads[from];
    if ((quad.opcode != Opcode::Add && quad.opcode != Opcode::Subtract) || !isSmall(quad.right))
      return std::nullopt;
    offset = program.constant(quad.right).bits * (quad.opcode == Opcode::Add ? 1 : -1);
    operand = quad.left;
  }
  if (isSmall(operand))
    return Linear{{}, offset + program.constant(operand).bits};
  if (!operand.isVariable() || !isUnchanged(operand, from, to))
    return std::nullopt;
  return Linear{operand, offset};
}

} // namespace duck::ir
