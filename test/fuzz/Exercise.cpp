#include "test/fuzz/Exercise.h"

#include "frontend/Frontend.h"
#include "frontend/generate/StepPrinter.h"
#include "frontend/parse/Grammar.h"
#include "ir/analysis/Facts.h"
#include "ir/text/Printer.h"
#include "ir/text/Reader.h"
#include "ir/vm/Vm.h"

#include <stdexcept>

namespace duck::test {
namespace {

void require(bool holds, const char *promise) {
  if (!holds)
    throw std::logic_error(promise);
}

bool analyse(Unit &unit) {
  bool isValid = unit.analyse();
  std::string text = renderText(unit.diagnostics, unit.source, false);
  require(isValid || !renderJson(unit.diagnostics, unit.source).empty(), "a refusal has a message");
  require(text.find('\033') == std::string::npos, "no control character reaches the terminal");
  return isValid;
}

void checkRoundTrip(const ir::Program &program) {
  std::string text = ir::printProgram(program);
  ir::ReadResult again = ir::readProgram(text, "again.quad", program.language);
  require(again.problems.empty(), "printed quadruples can be read");
  require(ir::printProgram(again.program) == text, "what was read prints the same");
}

class StepLimit : public vm::Observer {
public:
  bool observe(const vm::Step & /*step*/) override { return --left > 0; }

private:
  int left = 500;
};

bool hasOnlySmallArrays(const ir::Program &program) {
  auto isSmall = [](const ir::Variable &variable) { return variable.length() < 100000; };
  return std::ranges::all_of(program.globals, isSmall) &&
         std::ranges::all_of(program.functions, [&](const ir::Function &function) {
           return std::ranges::all_of(function.locals, isSmall);
         });
}

} // namespace

bool exerciseSource(std::string_view bytes, const Dialect &dialect) {
  // The text's length chooses the options, so that a saved input fails again.
  if (const Sheet &sheet = sheets()[bytes.size() % sheets().size()];
      sheet.dialect == dialect.name) {
    Unit held("input", bytes, {.dialect = &dialect, .sheet = &sheet});
    analyse(held);
  }
  Unit unit("input", bytes, {.dialect = &dialect, .dividesExactly = bytes.size() % 2 == 1});
  if (!analyse(unit))
    return false;
  if (unit.tree)
    require(!print(ast::outline(*unit.tree)).empty(), "a tree prints");
  StepLog log(SIZE_MAX);
  ir::Program program = unit.generate(&log);
  if (unit.dialect)
    require(!StepPrinter(program, *unit.dialect).print(log, unit.source, program.language).empty(),
            "the steps print");
  checkRoundTrip(program);
  ir::Facts facts(program, true);
  return true;
}

bool exerciseQuadruples(std::string_view bytes) {
  Unit unit("input.quad", bytes, {});
  if (!analyse(unit))
    return false;
  ir::Program program = unit.generate();
  checkRoundTrip(program);
  require(!ir::printSymbolTables(program, program.language).empty() &&
              !ir::printListing(program, true).empty() && !ir::printControlFlow(program).empty(),
          "every view prints");
  ir::Facts facts(program, true);
  // A long run over a huge array is slow, and no fault.
  if (!hasOnlySmallArrays(program))
    return true;
  StepLimit limit;
  int status =
      vm::run(program, &limit, {.keeper = [](int, const char *, size_t) {}, .has_no_input = true});
  require(status == 0 || status == DUCK_EXIT_RUNTIME_ERROR, "a run ends with 0 or 3");
  return true;
}

} // namespace duck::test
