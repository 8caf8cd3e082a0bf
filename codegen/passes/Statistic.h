// Counts how often a pass takes one of its paths. tools/differential reads the counts, to show that
// the generated programs reach every path. LLVM's class of this name lists only the counters that
// have counted, and the ones that matter most here are those still at zero.
#pragma once

#include <atomic>
#include <string>
#include <string_view>

namespace duck::codegen {

/// Each is a global of its pass's file.
class Statistic {
public:
  Statistic(std::string_view pass, std::string_view description);

  void operator++() { count++; }

  /// Returns a line for each counter: `statistic: PASS: DESCRIPTION: COUNT`.
  static std::string printAll();

private:
  std::string_view pass;
  std::string_view description;
  std::atomic<unsigned> count = 0;
};

} // namespace duck::codegen
