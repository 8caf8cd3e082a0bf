#include "tools/web/module/Debugger.h"

#include "frontend/diagnostics/Json.h"

#include <set>

namespace duck::web {
namespace {

using ir::Opcode;

constexpr uint32_t atAnyDepth = UINT32_MAX;

/// A GOTO carries the line of its `while` or `if`, but to a reader nothing happens there.
uint32_t pastJumps(const ir::Program &program, uint32_t quad) {
  // A ring of GOTOs has no end.
  constexpr int mostJumps = 1000;
  for (int jumps = 0; jumps < mostJumps && program.quads[quad].opcode == Opcode::Goto; jumps++)
    quad = program.quads[quad].result.index;
  return quad;
}

Json describeCalls(const vm::Machine &machine, uint32_t skipped, uint32_t most) {
  Json calls = Json::array();
  for (uint32_t call = machine.depth() - std::min(skipped, machine.depth());
       call-- > 0 && calls.size() < most;)
    calls.push_back({{"number", call},
                     {"name", machine.functionOf(call).name},
                     {"line", machine.quadOf(call).position.line}});
  return {{"depth", machine.depth()}, {"calls", calls}};
}

Json describeVariables(const ir::Program &program, const vm::Machine &machine, uint32_t call,
                       ir::Operand::Kind kind) {
  const std::vector<ir::Variable> &variables =
      kind == ir::Operand::Kind::Global ? program.globals : machine.functionOf(call).locals;
  Json all = Json::array();
  for (uint32_t index = 0; index < variables.size(); index++)
    all.push_back({{"name", variables[index].name},
                   {"dimensions", variables[index].dimensions},
                   {"value", machine.valueOf(call, {kind, index}, std::nullopt)}});
  return all;
}

} // namespace

std::string Debugger::answer(std::string_view text) {
  const Json question = Json::parse(text);
  std::string kind = question.at("kind");
  if (kind == "breakpoints")
    return toText(setBreakpoints(question.at("lines")));
  if (kind == "step") {
    stepDepth = machine.depth();
    chooseStops(question.at("step"));
    return "null";
  }
  if (kind == "calls")
    return toText(describeCalls(machine, question.at("skipped"), question.at("most")));

  // An editor may still ask about a call that has since returned.
  uint32_t call = question.at("call");
  if (call >= machine.depth())
    return "[]";
  auto scope = question.at("isGlobal") ? ir::Operand::Kind::Global : ir::Operand::Kind::Local;
  if (kind == "variables")
    return toText(describeVariables(program, machine, call, scope));

  ir::Operand array = {scope, question.at("index")};
  const ir::Function &function = machine.functionOf(call);
  Json values = Json::array();
  if (array.isGlobal() || array.index < function.locals.size()) {
    int64_t end =
        std::min(question.at("end").get<int64_t>(), program.variable(function, array).length());
    for (int64_t offset = question.at("begin"); offset < end; offset++)
      values.push_back(machine.valueOf(call, array, offset));
  }
  return toText(values);
}

const std::vector<uint32_t> &Debugger::lineStarts() {
  if (!knownLineStarts.empty())
    return knownLineStarts;
  std::set<uint32_t> starts;
  for (const ir::Function &function : program.functions) {
    starts.insert(pastJumps(program, function.begin));
    for (uint32_t number : function.quadNumbers()) {
      const ir::Quad &quad = program.quads[number];
      auto leadsTo = [&](uint32_t next) {
        if (program.quads[pastJumps(program, next)].position.line != quad.position.line)
          starts.insert(pastJumps(program, next));
      };
      if (quad.opcode == Opcode::GotoIfFalse || quad.opcode == Opcode::GotoIfTrue)
        leadsTo(quad.result.index);
      if (quad.opcode != Opcode::Goto && !ir::leavesFunction(quad.opcode) &&
          number + 1 < function.end)
        leadsTo(number + 1);
    }
  }
  std::erase_if(starts, [&](uint32_t quad) { return program.quads[quad].position.line == 0; });
  knownLineStarts.assign(starts.begin(), starts.end());
  return knownLineStarts;
}

std::vector<uint32_t> Debugger::setBreakpoints(const std::vector<uint32_t> &lines) {
  std::set<uint32_t> withCode;
  for (uint32_t quad : lineStarts())
    withCode.insert(program.quads[quad].position.line);
  breakpoints.clear();
  for (uint32_t line : lines) {
    auto next = withCode.lower_bound(line);
    breakpoints.push_back(next == withCode.end() ? 0 : *next);
  }
  chooseStops(lastStep);
  return breakpoints;
}

void Debugger::chooseStops(const std::string &step) {
  lastStep = step;
  depths.clear();
  if (step == "continue" && breakpoints.empty())
    return;
  // Stepping out and pausing may end in the middle of a line.
  depths.assign(program.quads.size(), step == "out"     ? stepDepth - 1
                                      : step == "pause" ? atAnyDepth
                                                        : 0);
  for (uint32_t quad : lineStarts()) {
    if (step == "in" || std::ranges::count(breakpoints, program.quads[quad].position.line) != 0)
      depths[quad] = atAnyDepth;
    else if (step == "over")
      depths[quad] = stepDepth;
  }
}

} // namespace duck::web
