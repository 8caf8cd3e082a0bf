// This file prints the tables that the course asks students to build.
#include "ir/text/Addresses.h"
#include "ir/text/Printer.h"
#include "ir/text/Spelling.h"
#include "ir/text/Table.h"

#include <map>

namespace duck::ir {
namespace {

using std::to_string;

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

std::string directory(const Program &program, const Addresses &addresses, Language language) {
  std::vector<Row> rows = {Phrase{"name|type|parameters|start|locals|temporaries",
                                  "nombre|tipo|parámetros|inicio|locales|temporales"}
                               .cells(language)};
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
  return layOut(Phrase{"Function directory", "Directorio de funciones"}.in(language), rows);
}

std::string variables(const std::string &title, const std::vector<Variable> &all,
                      Operand::Kind kind, uint32_t function, const Addresses &addresses,
                      Language language) {
  std::vector<Row> rows = {Phrase{"address|type|name", "dirección|tipo|nombre"}.cells(language)};
  for (uint32_t index = 0; index < all.size(); index++)
    rows.push_back(
        {to_string(addresses.of(function, {kind, index})), spellType(all[index]), all[index].name});
  return layOut(title, rows);
}

std::string constants(const Program &program, const Addresses &addresses, Language language) {
  std::map<int64_t, const Constant *> byAddress;
  for (uint32_t index = 0; index < program.constants().size(); index++)
    byAddress[addresses.of(0, {Operand::Kind::Constant, index})] = &program.constants()[index];
  std::vector<Row> rows = {Phrase{"address|type|value", "dirección|tipo|valor"}.cells(language)};
  for (auto [address, constant] : byAddress)
    rows.push_back(
        {to_string(address), std::string(nameOf(constant->type)), spellConstant(*constant)});
  return layOut(Phrase{"Constants", "Constantes"}.in(language), rows);
}

std::string memoryMap(const Addresses &addresses, Language language) {
  const Row segments =
      Phrase{"global|local|temporary|constant", "global|local|temporal|constante"}.cells(language);
  std::vector<Row> rows = {
      Phrase{"segment|type|from|to", "segmento|tipo|desde|hasta"}.cells(language)};
  for (const Addresses::Range &range : addresses.ranges())
    rows.push_back({segments[static_cast<size_t>(range.segment)], std::string(nameOf(range.type)),
                    to_string(range.first), to_string(range.first + addresses.rangeSize() - 1)});
  return layOut(Phrase{"Memory map", "Mapa de memoria"}.in(language), rows);
}

} // namespace

std::string printSymbolTables(const Program &program, Language language) {
  Addresses addresses(program);
  std::string text = directory(program, addresses, language);
  text += variables(Phrase{"Global variables", "Variables globales"}.in(language), program.globals,
                    Operand::Kind::Global, 0, addresses, language);
  for (uint32_t index = 0; index < program.functions.size(); index++) {
    const Function &function = program.functions[index];
    text += variables(Phrase{"Variables of {0}", "Variables de {0}"}.in(language, {function.name}),
                      function.locals, Operand::Kind::Local, index, addresses, language);
  }
  text += constants(program, addresses, language) + memoryMap(addresses, language);
  text.pop_back();
  return text;
}

} // namespace duck::ir
