#include "ir/analysis/Facts.h"

namespace duck::ir {
namespace {

std::vector<ControlFlow> findFlows(const Program &program) {
  std::vector<ControlFlow> flows;
  flows.reserve(program.functions.size());
  for (const Function &function : program.functions)
    flows.emplace_back(program, function);
  return flows;
}

} // namespace

Facts::Facts(const Program &program, bool followsValues)
    : program(program), calls(program), flows(findFlows(program)), effects(program, calls),
      passing(program, effects), callCosts(findCallCosts(program, calls, passing)),
      calledBuiltins(program), purity(findPurity(program, calls, passing)),
      assignment(program, calls, flows) {
  if (!followsValues)
    return;
  shapes.reserve(flows.size());
  for (uint32_t index = 0; index < flows.size(); index++)
    shapes.emplace_back(program, effects, program.functions[index], flows[index]);
  filled.emplace(program, calls, shapes, ranges.emplace(program, calls, shapes));
}

bool Facts::mayBeUnset(uint32_t quad, size_t field) const {
  const Quad &current = program.quads[quad];
  bool onlyStores = current.opcode == Opcode::Store && field == 2;
  bool onlyIndexes = current.opcode == Opcode::Verify && field == 0;
  // Passing an array reads no element. The callee checks those that it reads.
  const Variable *parameter = calls.parameterAt(quad);
  if (onlyStores || onlyIndexes || (parameter && parameter->isArray()))
    return false;
  bool isOfArray = current.opcode != Opcode::Store && filled && filled->isSet(quad);
  return !isOfArray && assignment.mayBeUnset(quad, field);
}

Interval Facts::range(uint32_t quad, size_t field) const {
  Operand operand = program.quads[quad].fields()[field];
  if (operand.isConstant())
    return Interval::of(program.constant(operand));
  return ranges && field < 2 ? ranges->of(quad, field) : Interval::all();
}

} // namespace duck::ir
