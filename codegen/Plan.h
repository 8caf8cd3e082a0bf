// The plan allocates storage, and makes the other decisions about a whole program that all of its
// partitions (Partitions.h) must agree on: where each variable lives, how arrays are laid out, and
// which calls may be inlined. They are made once, from the facts of ir/analysis, before any LLVM IR
// exists. When optimising:
//
//     a plain global that only main uses             Stack, so that it can live in a register
//     a plain global that a function uses too        Static
//     a local array, if there is no recursion        Static: only one call is ever in progress
//     a local array of a recursive function          Stack, or Heap if it is large
//     an array parameter that is never changed       Borrowed
#pragma once

#include "codegen/Codegen.h"
#include "codegen/UnsetLayout.h"
#include "ir/analysis/Facts.h"

#include <unordered_map>
#include <unordered_set>

namespace duck::codegen {

/// A function with more quadruples than this, which is about four hundred statements, has only its
/// loops optimised. See passes/OutlineLoops.h.
constexpr uint32_t maxOptimisedWhole = 2000;

inline bool isOptimisedWhole(const ir::Function &function) {
  return function.end - function.begin <= maxOptimisedWhole;
}

/// A variable's home is where it is kept.
enum class Home : uint8_t {
  /// The variable is in its function's frame. A global is in main's.
  Stack,
  Static,
  /// The array is too large for the executable's own data, so a static pointer leads to it.
  Mapped,
  /// The array is large and its function recursive, so it is allocated at each call.
  Heap,
  /// The array is a parameter, and is read where the caller has it.
  Borrowed,
};

enum class Inlining : uint8_t { Never, LeftToLlvm, Always };

class Plan {
public:
  Plan(const ir::Program &program, const Options &options);

  Home homeOf(const ir::Variable &variable) const { return homes.at(&variable); }

  /// Returns whether the running program can tell if the variable, or each element, is set.
  bool tracksUnset(const ir::Variable &variable) const {
    return tracked.contains(leaderOf(variable));
  }
  /// An array of narrow ints that never holds their lowest value needs no marks: it keeps each
  /// element with the sign bit flipped, so that zero means unset.
  bool flipsSigns(const ir::Variable &array) const;
  /// Marks are one byte for each element, after all the values, to say whether it is set.
  bool hasMarks(const ir::Variable &array) const {
    return tracksUnset(array) && !flipsSigns(array);
  }
  /// An array of ints that are all small keeps them in fewer than 8 bytes.
  int64_t elementBytes(const ir::Variable &array) const;
  /// An array is its values, then any marks, and then its runs if it tracks being unset.
  int64_t valueBytes(const ir::Variable &array) const;
  UnsetLayout unsetLayout(const ir::Variable &array) const;
  int64_t bytes(const ir::Variable &array) const;

  /// Returns what is to become of the GOSUB with this number.
  Inlining inliningOf(uint32_t gosub) const {
    auto found = inlining.find(gosub);
    return found == inlining.end() ? Inlining::LeftToLlvm : found->second;
  }

  const ir::Facts facts;
  /// The mask selects the halves of the call budget that a call can exhaust.
  uint64_t budgetMask = 0;

private:
  void placeVariables(const Options &options);
  // PlanInlining.cpp chooses the calls to inline.
  void planInlining();

  // PlanArrays.cpp lays out the arrays.
  /// Returns the representative of the variable's partners, which stands for them all.
  const ir::Variable *leaderOf(const ir::Variable &variable) const;
  void findPartners();
  void findTracked(const Options &options);
  void narrowElements();

  std::unordered_map<const ir::Variable *, Home> homes;
  /// Partners are arrays that are passed or copied to each other, and so must be laid out alike.
  std::unordered_map<const ir::Variable *, const ir::Variable *> leaders;
  std::unordered_set<const ir::Variable *> tracked;
  std::unordered_map<const ir::Variable *, ir::Interval> elementRanges;
  std::unordered_map<uint32_t, Inlining> inlining;
};

} // namespace duck::codegen
