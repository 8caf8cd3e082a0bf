// Value-range analysis finds the range of every int in a program. It shows which overflow and index
// checks cannot fail.
//
// Inside a function, FunctionRanges follows each variable along the jumps. What crosses between
// functions (arguments, results, globals and elements) has a summary: one range for the whole run,
// whichever call it comes from. Textbooks call that context-insensitive.
//
//     int twice(n: int) { return n + n; }
//     main { print(twice(3), twice(50)); }
//
// Summaries start empty. Analysing main grows that of n to [3, 50]. Analysing twice then shows that
// `n + n` cannot overflow, and grows the summary of its result to [6, 100]. Since main read that
// summary, it is analysed again in the next round. The rounds end when no summary grows.
#pragma once

#include "ir/analysis/CallGraph.h"
#include "ir/analysis/Interval.h"
#include "ir/analysis/Loops.h"

#include <unordered_map>

namespace duck::ir {

/// These are the ranges of a loop's counter on the way in, and on the way out through the header.
struct CounterRange {
  Interval atEntry, atExit;
};

class Ranges {
public:
  Ranges(const Program &program, const CallGraph &calls, const std::vector<FunctionShape> &shapes);

  /// Returns the range of the left or the right field, which is never empty.
  Interval of(uint32_t quad, size_t field) const {
    return operands[quad][field].isEmpty() ? Interval::all() : operands[quad][field];
  }
  bool mayOverflow(uint32_t quad) const { return overflows[quad]; }
  const CounterRange &counter(const Loop &loop) const { return counters.at(&loop); }

private:
  friend class FunctionRanges;

  struct Summary {
    Interval range;
    /// These say when the range last grew, and in how many rounds it has grown.
    uint64_t time = 0;
    int round = -1;
    int growths = 0;
  };

  /// This records when a function was last analysed, and the summaries that it read then.
  struct Analysed {
    uint64_t time = 0;
    std::vector<const Summary *> inputs;
  };

  /// This records what is plainly stored in an array, and what each STORE of an increment adds in
  /// the whole run.
  struct Elements {
    Interval stored;
    std::unordered_map<uint32_t, Interval> gains;
    Interval allGains = {0, 0};
  };

  /// Analyses each function whose inputs have grown. Returns whether there was any.
  bool runRound();
  /// Reads a summary for a function, which will be analysed again if the summary grows.
  Interval read(const Summary &summary, uint32_t function);
  void grow(Summary &summary, Interval range);
  void storeInElements(const Variable &array, Interval range);
  void addToElements(const Variable &array, uint32_t store, Interval gain);

  const Program &program;
  const CallGraph &calls;
  const std::vector<FunctionShape> &shapes;

  /// `held` covers all that a variable or an array's elements ever hold, and `passed` all that a
  /// parameter is passed.
  std::unordered_map<const Variable *, Summary> held, passed;
  std::unordered_map<const Variable *, Elements> elements;
  /// For each function, these cover what it returns, and the most calls that any one GOSUB makes to
  /// it in a run.
  std::vector<Summary> results, callsFromOneSite;
  /// For each function, this counts the GOSUBs that name it.
  std::vector<int64_t> callSites;
  std::vector<Analysed> analysed;
  std::vector<bool> isWrittenOutsideMain;
  /// The clock ticks each time that a function is analysed.
  uint64_t clock = 1;
  int round = 0;

  /// These are the answers, for each quadruple and for each loop.
  std::vector<std::array<Interval, 2>> operands;
  std::vector<bool> overflows;
  std::unordered_map<const Loop *, CounterRange> counters;
};

} // namespace duck::ir
