// A set of the variables that one function sees.
#pragma once

#include "ir/Quad.h"

#include <bitset>

namespace duck::ir {

/// A fixed size keeps the analyses linear. It has room for the first globals and the first locals
/// only, and an analysis assumes the worst of a variable that it cannot track.
class VariableSet {
public:
  static constexpr uint32_t tracked = 256;

  static bool tracks(Operand variable) { return variable.isVariable() && variable.index < tracked; }
  static VariableSet everything() { return VariableSet(~Bits()); }

  VariableSet() = default;

  bool contains(Operand variable) const { return tracks(variable) && bits[place(variable)]; }
  void insert(Operand variable) {
    if (tracks(variable))
      bits.set(place(variable));
  }
  VariableSet globals() const { return VariableSet(bits & (~Bits() >> tracked)); }

  void operator|=(const VariableSet &other) { bits |= other.bits; }
  void operator&=(const VariableSet &other) { bits &= other.bits; }
  bool operator==(const VariableSet &) const = default;

private:
  using Bits = std::bitset<size_t{2} * tracked>;

  explicit VariableSet(const Bits &bits) : bits(bits) {}
  static size_t place(Operand variable) {
    return variable.index + (variable.isGlobal() ? 0 : tracked);
  }

  Bits bits;
};

} // namespace duck::ir
