#include "frontend/generate/StepPrinter.h"

namespace duck {

using ir::Phrase;
using std::to_string;

StepPrinter::StepPrinter(const ir::Program &program, const Dialect &dialect)
    : program(program), dialect(dialect) {
  for (const ir::Function &function : program.functions)
    names.emplace_back(program, function);
}

StepText StepPrinter::describe(const Step &step, ir::Language language) const {
  StepText text;
  for (ir::Operand operand : step.stacks.operands.contents()) {
    text.operands.push_back(names[step.function].spell(operand));
    text.types.push_back(dialect.nameOf(program.typeOf(program.functions[step.function], operand)));
  }
  for (const ast::Operator &each : step.stacks.operators.contents())
    text.operators.emplace_back(ir::info(each.opcode).spelling);
  for (uint32_t quad : step.stacks.jumps.contents())
    text.jumps.push_back(to_string(quad));
  if (const std::optional<CubeAnswer> &cube = step.cube)
    text.cube = dialect.nameOf(cube->left) + " " + std::string(ir::info(cube->opcode).spelling) +
                " " + dialect.nameOf(cube->right) + ": " + dialect.nameOf(cube->result);
  text.action = describeAction(step, text, language);
  return text;
}

std::string StepPrinter::describeAction(const Step &step, const StepText &stacks,
                                        ir::Language language) const {
  constexpr Phrase push = {"push {0}", "apila {0}"};
  constexpr Phrase emit = {"emit {0}: {1}", "genera {0}: {1}"};
  const ir::Quad &quad = program.quads[step.quad];
  auto spelt = [&] { return names[step.function].spell(quad); };
  switch (step.action) {
  case Step::Action::PushOperand: return push.in(language, {stacks.operands.back()});
  case Step::Action::PushOperator: return push.in(language, {stacks.operators.back()});
  case Step::Action::PushJump:
    return Phrase{"push {0}, where the loop starts", "apila {0}, donde empieza el ciclo"}.in(
        language, {stacks.jumps.back()});
  case Step::Action::Emit: return emit.in(language, {to_string(step.quad), spelt()});
  case Step::Action::EmitPending:
    return emit.in(language, {to_string(step.quad), spelt().substr(0, spelt().rfind(' ')) + " ?)"});
  case Step::Action::Fill: break;
  }
  return Phrase{"fill {0} with {1}: {2}", "rellena {0} con {1}: {2}"}.in(
      language, {to_string(step.quad), to_string(quad.result.index), spelt()});
}

std::string StepPrinter::print(const StepLog &log, const Source &source,
                               ir::Language language) const {
  auto joined = [](const ir::Row &stack) {
    std::string text;
    for (const std::string &item : stack)
      text += (text.empty() ? "" : " ") + item;
    return text.empty() ? "." : text;
  };
  constexpr Phrase heading = {"step|at|operands|types|operators|jumps|cube|action",
                              "paso|en|operandos|tipos|operadores|saltos|cubo|acción"};
  std::vector<std::vector<ir::Row>> tables(program.functions.size(), {heading.cells(language)});
  size_t number = 0;
  for (const Step &step : log.steps) {
    StepText text = describe(step, language);
    ir::Position at = source.position(step.span);
    tables[step.function].push_back(
        {to_string(++number), to_string(at.line) + ":" + to_string(at.column),
         joined(text.operands), joined(text.types), joined(text.operators), joined(text.jumps),
         text.cube.empty() ? "." : text.cube, text.action});
  }
  std::string all;
  for (size_t index = 0; index < tables.size(); index++)
    all += ir::layOut("# " + program.functions[index].name, tables[index]);
  all.pop_back();
  return all;
}

} // namespace duck
