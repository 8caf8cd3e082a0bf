// A built-in may have a variant for the calls whose result goes straight into an int or a float.
// This analysis finds those calls from the quadruples, so a .quad file need not name the variant.
//
//     (GOSUB, $leer, _, t0)  (FTOI, t0, _, t1)  (=, t1, _, n)       calls leer.number
//     (GOSUB, $leer, _, t0)  (FTOI, t0, _, t1)  (ITOC, t1, _, t2)   calls leer
#pragma once

#include "ir/Program.h"

#include <unordered_map>

namespace duck::ir {

class CalledBuiltins {
public:
  explicit CalledBuiltins(const Program &program);

  /// Returns the index of the built-in that this GOSUB runs.
  uint32_t at(uint32_t number) const;

private:
  const Program &program;
  std::unordered_map<uint32_t, uint32_t> variants;
};

} // namespace duck::ir
