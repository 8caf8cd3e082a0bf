// A StepLog records the translation step by step, as the course's manuals draw it at their "puntos
// neurálgicos", which are the semantic actions.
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
  /// This is the number of the quadruple that is emitted, or whose target is filled in.
  uint32_t quad = 0;
  std::optional<CubeAnswer> cube;
  /// These are the stacks as the step leaves them.
  Stacks stacks;
};

class StepLog {
public:
  /// The log notes at most `limit` steps.
  explicit StepLog(size_t limit) : limit(limit) {}

  void follow(const Stacks &followed, uint32_t function);
  /// Keeps the cube's answer for the next step that is noted.
  void noteCube(CubeAnswer answer) { cube = answer; }
  void note(Step::Action action, Span span, uint32_t quad = 0);
  /// Updates the last step's stacks, so that emitting a quadruple and pushing its result, or its
  /// number, show as one step.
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
