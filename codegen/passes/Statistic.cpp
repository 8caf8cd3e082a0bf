#include "codegen/passes/Statistic.h"

#include <algorithm>
#include <vector>

namespace duck::codegen {
namespace {

std::vector<const Statistic *> &all() {
  static std::vector<const Statistic *> statistics;
  return statistics;
}

} // namespace

Statistic::Statistic(std::string_view pass, std::string_view description)
    : pass(pass), description(description) {
  all().push_back(this);
}

std::string Statistic::printAll() {
  std::ranges::sort(all(), {}, [](auto *each) { return std::pair(each->pass, each->description); });
  std::string text;
  for (const Statistic *each : all()) {
    text.append("statistic: ").append(each->pass).append(": ").append(each->description);
    text.append(": ").append(std::to_string(each->count)).append("\n");
  }
  return text;
}

} // namespace duck::codegen
