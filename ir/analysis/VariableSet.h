// A set of the variables that one function sees is a bit vector: one bit for each global, then one
// for each local. Union and intersection, the operations of a data-flow analysis, are then `|` and
// `&`.
#pragma once

#include "ir/Quad.h"

#include <bitset>

namespace duck::ir {

/// A fixed size keeps the analyses linear. It has room for the first globals and the first locals
/// only, and an analysis assumes the worst of a variable that it cannot track.
class VariableSet {
public:
  /// This many globals and this many locals are tracked, which makes a set 64 bytes. Every basic
  /// block keeps a set, so raising this costs time and memory in all programs, to remove checks in
  /// the few that have so many variables.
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
