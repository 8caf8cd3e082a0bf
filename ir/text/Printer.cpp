#include "ir/text/Printer.h"

#include "ir/text/Spelling.h"

#include <iomanip>
#include <sstream>

namespace duck::ir {
namespace {

constexpr size_t positionColumn = 36;

std::string spellPosition(Position position) {
  if (position.line == 0)
    return "";
  return " @" + std::to_string(position.line) + ":" + std::to_string(position.column) + "+" +
         std::to_string(position.length);
}

std::string spellDeclaration(const Variable &variable) {
  return std::string(nameOf(variable.type)) + " " + spellName(variable.name) +
         spellDimensions(variable) + spellPosition(variable.position);
}

void printHeader(std::ostream &out, const Program &program) {
  out << "duckc-quads " << formatVersionFor(program) << "\n";
  if (!program.name.empty())
    out << "program " << spellName(program.name) << "\n";
  out << "source " << spellText(program.sourceName) << "\n";
  out << "language " << (program.language == Language::Spanish ? "es" : "en") << "\n";
  if (const Words &words = program.words; words != Words())
    out << "words " << spellText(words.yes) << " " << spellText(words.no) << " "
        << spellText(words.unset) << "\n";
  for (const Variable &global : program.globals)
    out << "global " << spellDeclaration(global) << "\n";
}

void printFunction(std::ostream &out, const Program &program, const Function &function) {
  if (program.isMain(function))
    out << "\nmain" << (function.name == "main" ? "" : " " + spellName(function.name));
  else
    out << "\nfunction " << nameOf(function.result) << " " << spellName(function.name);
  out << spellPosition(function.position) << "\n";
  for (size_t index = 0; index < function.locals.size(); index++)
    out << (index < function.parameterCount ? "  param " : "  local ")
        << spellDeclaration(function.locals[index]) << "\n";

  OperandNames names(program, function);
  for (uint32_t number : function.quadNumbers()) {
    const Quad &quad = program.quads[number];
    std::string text = names.spell(quad);
    if (quad.position.line != 0 && text.size() < positionColumn)
      text.resize(positionColumn, ' ');
    out << std::setw(4) << number << ": " << text << spellPosition(quad.position) << "\n";
  }
}

} // namespace

bool isPrintedProgram(std::string_view text) {
  auto takeLine = [&](std::string_view start) {
    size_t end = text.find('\n');
    bool isThere = text.starts_with(start) && end != std::string_view::npos;
    text.remove_prefix(isThere ? end + 1 : 0);
    return isThere;
  };
  if (!takeLine("duckc-quads "))
    return false;
  takeLine("program ");
  return takeLine("source \"") && takeLine("language ");
}

std::string printProgram(const Program &program) {
  std::ostringstream out;
  printHeader(out, program);
  for (const Function &function : program.functions)
    printFunction(out, program, function);
  out << "\n";
  for (const auto &[number, text] : program.lines)
    out << "line " << number << " " << spellText(text) << "\n";
  return out.str();
}

} // namespace duck::ir
