// A QuadBuilder appends quadruples to a function, and hands out its temporaries.
#pragma once

#include "frontend/generate/Steps.h"

namespace duck {

using ir::Opcode;
using ir::Operand;
using ir::Type;

class QuadBuilder {
public:
  QuadBuilder(ir::Program &program, const Source &source, StepLog *log)
      : program(program), source(source), log(log) {}

  void beginFunction(uint32_t index);
  uint32_t nextNumber() const { return program.quads.size(); }

  void emit(Opcode opcode, Operand left, Operand right, Operand result, Span span);
  /// Emits a quadruple whose result is a new temporary.
  Operand compute(Opcode opcode, Operand left, Operand right, Span span);
  /// Emits what it takes to give the value that type, which may be nothing.
  Operand convert(Operand value, Type to, Span span);

  /// Emits a jump whose target is not known yet, and returns its number for `backpatch`.
  uint32_t jumpForward(Opcode opcode, Operand condition, Span span);
  /// Makes the next quadruple that jump's target.
  void backpatch(uint32_t jump, Span span);
  void jumpBack(Opcode opcode, Operand condition, uint32_t target, Span span);

  Operand constant(const ir::Constant &value) { return program.addConstant(value); }
  Operand text(const std::string &value) { return constant({Type::String, 0, value}); }
  /// Adds a local for the compiler's own use. A dot in its name keeps it apart from the user's.
  Operand addHiddenLocal(const std::string &stem, Type type, std::vector<int64_t> dimensions = {});

  Type typeOf(Operand operand) const { return program.typeOf(*function, operand); }

private:
  ir::Program &program;
  const Source &source;
  StepLog *log;
  ir::Function *function = nullptr;
  uint32_t hiddenLocals = 0;
};

} // namespace duck
