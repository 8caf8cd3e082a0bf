// This analysis elides copies. Arrays pass by value, but a copy is only needed where a program
// could tell that there was none. For a global array `a`:
//
//     $sum(a)           no copy: sum only reads its parameter, so it borrows `a`
//     $sort(a)          sort stores into its parameter, so it copies `a` on entry
//     $find(a, $g())    if g stores into `a`, the caller copies it first, at the PARAM
//
// The caller also copies an array that the callee borrows and changes under its global name.
#pragma once

#include "ir/analysis/Effects.h"

namespace duck::ir {

class ArrayPassing {
public:
  ArrayPassing(const Program &program, const Effects &effects);

  /// A function that never changes an array parameter reads the caller's array in place. Any other
  /// copies it on entry.
  bool isBorrowed(uint32_t function, uint32_t local) const;

  /// Returns whether the caller must copy the array at this PARAM, because it may change while in
  /// use.
  bool callerCopies(uint32_t param) const { return copies[param]; }

private:
  void analyse(const Function &function);

  const Program &program;
  const Effects &effects;
  std::vector<bool> copies;
};

} // namespace duck::ir
