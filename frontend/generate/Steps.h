// The translation step by step, as the course's manuals draw it at their "puntos neurálgicos".
//
// The generator tells a StepLog of each thing that it does to a stack or to the quadruples, and the
// log notes the stacks as they then are. So the picture is of the real generator.
#pragma once

#include "frontend/generate/Stacks.h"

#include <optional>

namespace duck {

struct CubeAnswer {
  ir::Opcode opcode;
  ir::Type left, right, result;
};

struct Step {
  enum class Action : uint8_t { PushOperand, PushOperator, Emit, EmitPending, PushJump, Fill };

  Action action;
  Span span;
  uint32_t function = 0;
  /// The one that is emitted, or whose target is filled in.
  uint32_t quad = 0;
  std::optional<CubeAnswer> cube;
  /// After the step.
  Stacks stacks;
};

class StepLog {
public:
  /// It notes no more steps than that.
  explicit StepLog(size_t limit) : limit(limit) {}

  void follow(const Stacks &followed, uint32_t function);
  /// For the next step.
  void noteCube(CubeAnswer answer) { cube = answer; }
  void note(Step::Action action, Span span, uint32_t quad = 0);
  /// The quadruple just emitted and the push of its result, or of its number, are one step.
  void amendLast();

  std::vector<Step> steps;
  bool isCutShort = false;

private:
  size_t limit;
  const Stacks *stacks = nullptr;
  uint32_t currentFunction = 0;
  std::optional<CubeAnswer> cube;
};

} // namespace duck
