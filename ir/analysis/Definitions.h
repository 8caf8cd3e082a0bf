// Local use-def chains say where the values in a function come from, within one basic block.
//
// Quadruples break an expression into pieces, and these queries put it together again. A temporary
// is written only once, so it has one definition. A variable needs a search backwards.
//
//     0: (-, i, 1, t0)
//     1: (VERIF, a, t0, t1)     t0 is defined at 0, and is the Linear `i - 1`
//     2: (=, 5, _, i)           from here on it is not, since i has changed
#pragma once

#include "ir/analysis/Effects.h"

#include <optional>

namespace duck::ir {

/// A Linear is an int variable plus a constant. With no variable, it is the constant alone.
struct Linear {
  Operand base;
  int64_t offset = 0;

  bool operator==(const Linear &) const = default;
};

/// Returns, for each temporary, the number of the last quadruple that names it.
std::vector<uint32_t> findLastUses(const Program &program, const Function &function);

class Definitions {
public:
  Definitions(const Program &program, const Effects &effects, const Function &function);

  /// Returns the number of the quadruple that writes a temporary.
  uint32_t numberOf(Operand temporary) const { return numbers[temporary.index]; }

  /// Finds the quadruple with that opcode whose result the operand holds when `at` runs: a
  /// temporary's own, or the one that was just assigned to a variable.
  std::optional<uint32_t> find(Operand operand, Opcode opcode, uint32_t blockBegin,
                               uint32_t at) const;

  /// Returns whether the operand is sure to keep its value from quadruple `from` until `to` runs.
  bool isUnchanged(Operand operand, uint32_t from, uint32_t to) const;

  /// Expresses an int operand that quadruple `from` read, in terms of what a variable holds when
  /// `to` runs.
  std::optional<Linear> asLinear(Operand operand, uint32_t from, uint32_t to) const;

  const Program &program;
  const Effects &effects;
  const Function &function;

private:
  std::vector<uint32_t> numbers;
};

} // namespace duck::ir
