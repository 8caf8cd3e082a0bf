// A call has the same quadruples, whether it is to a function of the program or to a built-in:
//
//     f(a, b + 1)              (ERA, f, _, _)           prepares f's activation record
//                              (PARAM, a, _, 1)
//                              (+, b, 1, t0)
//                              (PARAM, t0, _, 2)
//                              (GOSUB, f, _, t1)        runs f, and t1 takes its result
#include "frontend/generate/Generator.h"

namespace duck {

// An array whose elements have another type goes through a converted copy.
Operand Generator::argument(const ast::Expr &expr, const ast::Variable &parameter) {
  if (!parameter.isArray())
    return valueAs(expr, parameter.representation);
  const ast::Variable &array = *std::get<ast::Access>(expr.node).variable;
  if (array.type == parameter.type)
    return array.operand;
  Operand converted = quads.addHiddenLocal(array.name.text, parameter.type, array.dimensions);
  quads.emit(Opcode::Copy, array.operand, {}, converted, expr.span);
  return converted;
}

Operand Generator::call(const ast::Call &call, Span span, bool wantsResult) {
  Operand callee = call.builtin ? Operand{Operand::Kind::Builtin, *call.builtin}
                                : Operand{Operand::Kind::Function, call.function->index};
  quads.emit(Opcode::Era, callee, {}, {}, call.name.span);
  for (uint32_t i = 0; i < call.arguments.size(); i++) {
    const ast::Expr &expr = call.arguments[i];
    Operand passed;
    if (!call.builtin)
      passed = argument(expr, call.function->parameters[i]);
    else if (ir::ParameterKind kind = ir::builtins()[*call.builtin].parameters[i];
             kind == ir::ParameterKind::Array)
      passed = value(expr);
    else
      passed = valueAs(expr, ir::typeOf(kind));
    quads.emit(Opcode::Param, passed, {}, {Operand::Kind::Number, i + 1}, expr.span);
  }
  if (wantsResult)
    return quads.compute(Opcode::Gosub, callee, {}, span);
  quads.emit(Opcode::Gosub, callee, {}, {}, span);
  return {};
}

} // namespace duck
