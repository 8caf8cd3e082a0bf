// The tables that the course asks students to build.
#include "ir/text/Addresses.h"
#include "ir/text/Printer.h"
#include "ir/text/Spelling.h"

#include <algorithm>

namespace duck::ir {
namespace {

using Row = std::vector<std::string>;
using std::to_string;

size_t lengthInCharacters(const std::string &text) {
  return std::ranges::count_if(text, [](char byte) { return (byte & 0xC0) != 0x80; });
}

/// The first row is the heading. A table with no other row is left out.
std::string layOut(const std::string &title, const std::vector<Row> &rows) {
  if (rows.size() == 1)
    return "";
  // One very long cell must not pad every other row.
  constexpr size_t widest = 40;
  std::vector<size_t> widths(rows[0].size());
  for (const Row &row : rows)
    for (size_t column = 0; column < row.size(); column++)
      widths[column] = std::clamp(lengthInCharacters(row[column]), widths[column], widest);
  std::string text = title + "\n";
  for (const Row &row : rows) {
    for (size_t column = 0; column < row.size(); column++) {
      text += "  " + row[column];
      if (size_t length = lengthInCharacters(row[column]);
          column + 1 < row.size() && length < widths[column])
        text.append(widths[column] - length, ' ');
    }
    text += "\n";
  }
  return text + "\n";
}

std::string joined(const Row &parts) {
  std::string text;
  for (const std::string &part : parts)
    text += (text.empty() ? "" : ", ") + part;
  return text.empty() ? "-" : text;
}

std::string spellResources(const Resources &resources) {
  Row parts;
  for (size_t type = 0; type < resources.size(); type++)
    if (resources[type] != 0)
      parts.push_back(to_string(resources[type]) + " " + std::string(nameOf(Type(type))));
  return joined(parts);
}

std::string directory(const Program &program, const Addresses &addresses) {
  std::vector<Row> rows = {{"name", "type", "parameters", "start", "locals", "temporaries"}};
  for (uint32_t index = 0; index < program.functions.size(); index++) {
    const Function &function = program.functions[index];
    Row parameters;
    for (uint32_t local = 0; local < function.parameterCount; local++)
      parameters.push_back(spellType(function.locals[local]));
    rows.push_back({function.name, std::string(nameOf(function.result)), joined(parameters),
                    to_string(function.begin),
                    spellResources(addresses.resources(index, Segment::Local)),
                    spellResources(addresses.resources(index, Segment::Temporary))});
  }
  return layOut("Function directory", rows);
}

std::string variables(const std::string &title, const std::vector<Variable> &all,
                      Operand::Kind kind, uint32_t function, const Addresses &addresses) {
  std::vector<Row> rows = {{"address", "type", "name"}};
  for (uint32_t index = 0; index < all.size(); index++)
    rows.push_back(
        {to_string(addresses.of(function, {kind, index})), spellType(all[index]), all[index].name});
  return layOut(title, rows);
}

std::string constants(const Program &program, const Addresses &addresses) {
  std::vector<Row> rows = {{"address", "type", "value"}};
  for (uint32_t index = 0; index < program.constants().size(); index++) {
    const Constant &constant = program.constants()[index];
    rows.push_back({to_string(addresses.of(0, {Operand::Kind::Constant, index})),
                    std::string(nameOf(constant.type)), spellConstant(constant)});
  }
  return layOut("Constants", rows);
}

std::string memoryMap(const Addresses &addresses) {
  constexpr std::array segments = {"global", "local", "temporary", "constant"};
  std::vector<Row> rows = {{"segment", "type", "from", "to"}};
  for (const Addresses::Range &range : addresses.ranges())
    rows.push_back({segments[static_cast<size_t>(range.segment)], std::string(nameOf(range.type)),
                    to_string(range.first), to_string(range.first + addresses.rangeSize() - 1)});
  return layOut("Memory map", rows);
}

} // namespace

std::string printSymbolTables(const Program &program) {
  Addresses addresses(program);
  std::string text = directory(program, addresses);
  text += variables("Global variables", program.globals, Operand::Kind::Global, 0, addresses);
  for (uint32_t index = 0; index < program.functions.size(); index++) {
    const Function &function = program.functions[index];
    text += variables("Variables of " + function.name, function.locals, Operand::Kind::Local, index,
                      addresses);
  }
  text += constants(program, addresses) + memoryMap(addresses);
  text.pop_back();
  return text;
}

} // namespace duck::ir
