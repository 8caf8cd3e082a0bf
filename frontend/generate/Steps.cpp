#include "frontend/generate/Steps.h"

#include <utility>

namespace duck {

void StepLog::follow(const Stacks &followed, uint32_t function) {
  stacks = &followed;
  currentFunction = function;
}

void StepLog::note(Step::Action action, Span span, uint32_t quad) {
  isCutShort |= steps.size() == limit;
  if (!isCutShort)
    steps.push_back({action, span, currentFunction, quad, std::exchange(cube, {}), *stacks});
}

void StepLog::amendLast() {
  if (!isCutShort)
    steps.back().stacks = *stacks;
}

} // namespace duck
