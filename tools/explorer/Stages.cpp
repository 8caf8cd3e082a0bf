#include "tools/explorer/Stages.h"

#include "frontend/generate/StepPrinter.h"
#include "frontend/parse/TokenPrinter.h"
#include "frontend/rules/CubePrinter.h"
#include "ir/analysis/ControlFlow.h"
#include "ir/text/Printer.h"
#include "tools/explorer/Listings.h"
#include "tools/explorer/Recording.h"

namespace duck::explorer {
namespace {

constexpr size_t maxTranslationSteps = 20'000;
constexpr size_t maxBytesOfDiffs = 1'000'000;

template <typename Write> Json inBothLanguages(Write write) {
  return Json{{"en", write(Language::English)}, {"es", write(Language::Spanish)}};
}

Json rowsOf(const Listing &listing) {
  Json rows = Json::array();
  for (const Row &row : listing)
    rows.push_back(Json::array({row.text, row.sourceLine}));
  return rows;
}

Json rowsOf(const Outline &outline, const Source &source) {
  Json rows = Json::array();
  for (const OutlineNode &node : outline)
    rows.push_back(Json::array({node.indented(), source.lineOf(node.span.begin)}));
  return rows;
}

/// Returns the span's line, and the columns of its start and end, which count code points from 0.
Json placeOf(Span span, const Source &source) {
  uint32_t number = source.lineOf(span.begin);
  Span line = source.line(number);
  return Json::array({number, span.begin - line.begin, std::min(span.end, line.end) - line.begin});
}

Json tokensOf(const Unit &unit) {
  Json tokens = Json::array();
  for (const NamedToken &token : listTokens(unit.source, *unit.dialect)) {
    Json entry = placeOf(token.span, unit.source);
    entry.push_back(token.kind);
    tokens.push_back(std::move(entry));
  }
  return tokens;
}

Json stepsOf(const StepLog &log, const ir::Program &program, const Unit &unit) {
  StepPrinter printer(program, *unit.dialect);
  Json steps = Json::array();
  for (const Step &step : log.steps) {
    StepText said = printer.describe(step, Language::English);
    Json entry{{"place", placeOf(step.span, unit.source)},
               {"stacks", Json::array({said.operands, said.types, said.operators, said.jumps})},
               {"cube", said.cube},
               {"action", inBothLanguages(
                              [&](Language each) { return printer.describe(step, each).action; })}};
    using enum Step::Action;
    if (step.action == Emit || step.action == EmitPending || step.action == Fill)
      entry[step.action == Fill   ? "fills"
            : step.action == Emit ? "emits"
                                  : "leavesPending"] = step.quad;
    steps.push_back(std::move(entry));
  }
  return steps;
}

/// Each variable becomes a list of its name and its dimensions.
Json variablesOf(const std::vector<ir::Variable> &variables) {
  Json all = Json::array();
  for (const ir::Variable &variable : variables)
    all.push_back(Json::array({variable.name, Json(variable.dimensions)}));
  return all;
}

/// Each basic block becomes its first quadruple, the one after its last, and its successors.
Json functionsOf(const ir::Program &program) {
  Json functions = Json::array();
  for (const ir::Function &function : program.functions) {
    Json blocks = Json::array();
    for (const ir::Block &block : ir::ControlFlow(program, function).blocks)
      blocks.push_back(Json::array({block.begin, block.end, Json(block.successors)}));
    functions.push_back(Json{{"name", function.name},
                             {"begin", function.begin},
                             {"end", function.end},
                             {"parameters", function.parameterCount},
                             {"locals", variablesOf(function.locals)},
                             {"blocks", std::move(blocks)}});
  }
  return functions;
}

/// Returns an entry for each quadruple: the function that it calls, -1 if it returns, or else null.
Json callsOf(const ir::Program &program) {
  Json calls = Json::array();
  for (const ir::Quad &quad : program.quads)
    calls.push_back(quad.callsFunction()              ? Json(quad.left.index)
                    : ir::leavesFunction(quad.opcode) ? Json(-1)
                                                      : Json(nullptr));
  return calls;
}

void addQuadruples(Json &data, const ir::Program &program) {
  data["quads"] = rowsOf(listQuadruples(program));
  data["functions"] = functionsOf(program);
  data["globals"] = variablesOf(program.globals);
  data["calls"] = callsOf(program);
  data["symbols"] =
      inBothLanguages([&](Language each) { return ir::printSymbolTables(program, each); });
  data["run"] = recordRun(program);
}

Json passesOf(const ir::Program &program, codegen::Options options) {
  options.debugging = codegen::Debugging::None;
  codegen::PassLog log = {.bytesLeft = maxBytesOfDiffs};
  codegen::compile(program, options, codegen::Product::OptimisedIr, &log);
  Json changes = Json::array();
  for (const codegen::PassLog::Change &change : log.changes)
    changes.push_back(
        Json{{"pass", change.pass},
             {"function", change.function},
             {"sentence", inBothLanguages([&](Language each) { return change.sentence.in(each); })},
             {"diff", change.diff}});
  return Json{{"changes", std::move(changes)}, {"isCutShort", log.isCutShort}};
}

void addNativeCode(Json &data, ir::Program &program, const codegen::Options &options) {
  auto compiled = [&](codegen::Product product) {
    return codegen::compile(program, options, product);
  };
  data["lowered"] = rowsOf(listLlvm(compiled(codegen::Product::LoweredIr)));
  data["passes"] = passesOf(program, options);
  data["optimised"] = rowsOf(listLlvm(compiled(codegen::Product::OptimisedIr)));
  data["assembly"] = rowsOf(listAssembly(compiled(codegen::Product::Assembly)));
  data["checks"] = inBothLanguages([&](Language each) {
    program.language = each;
    return compiled(codegen::Product::Checks);
  });
}

} // namespace

Json describeStages(Unit &unit, codegen::Options options) {
  options.debugging = codegen::Debugging::Lines;
  Language own = unit.diagnostics.language();
  Json data{{"name", unit.source.name()}, {"language", own == Language::Spanish ? "es" : "en"}};
  data["diagnostics"] = inBothLanguages([&](Language each) {
    // A file that could not even be read has no text to analyse again.
    bool isAsGiven = each == own || unit.source.text().empty();
    return renderText(isAsGiven ? unit.diagnostics : unit.translated(each).diagnostics, unit.source,
                      false);
  });
  Listing source;
  for (uint32_t line = 1; line <= unit.source.lineCount(); line++)
    source.push_back({unit.source.utf8(unit.source.line(line)), line});
  if (unit.dialect) {
    data["tokens"] = tokensOf(unit);
    data["cube"] = inBothLanguages([&](Language each) { return printCube(*unit.dialect, each); });
  }
  if (!unit.diagnostics.hasErrors()) {
    if (unit.dialect) {
      data["parseTree"] = rowsOf(grammarOf(*unit.dialect).parseTree(unit.source), unit.source);
      data["tree"] = rowsOf(ast::outline(*unit.tree), unit.source);
    }
    StepLog log(maxTranslationSteps);
    ir::Program program = unit.generate(&log);
    if (unit.dialect) {
      data["translation"] =
          Json{{"steps", stepsOf(log, program, unit)}, {"isCutShort", log.isCutShort}};
    } else {
      // The positions in a file of quadruples are those of the lines that it carries.
      source.clear();
      for (const auto &[number, line] : program.lines)
        source.push_back({line, number});
    }
    addQuadruples(data, program);
    if (codegen::isAvailable)
      addNativeCode(data, program, options);
  }
  data["source"] = rowsOf(source);
  return data;
}

} // namespace duck::explorer
