#include "tools/support/describe/Sheets.h"

#include "frontend/rules/Dialect.h"
#include "frontend/rules/Sheet.h"

#include <llvm/ADT/StringExtras.h>
#include <llvm/Support/FormatVariadic.h>
#include <llvm/Support/JSON.h>

namespace duck::describe {
namespace {

namespace json = llvm::json;

/// The names are those of duckc-grade's `--loop`, which writes a sheet's first loop by default.
json::Array loopsOf(const Sheet &sheet) {
  using enum LoopShape;
  json::Array names;
  for (auto [shape, name] : {std::pair<LoopShape, llvm::StringRef>{WhileDo, "while-do"},
                             {While, "while"},
                             {DoWhile, "do-while"},
                             {BodyFirst, "body-first"}})
    if (sheet.loops.contains(shape))
      names.push_back(name);
  return names;
}

json::Object keywordsOf(const Dialect &dialect) {
  json::Object spellings;
  for (const Word &word : dialect.words)
    spellings[std::string(word.meaning)] = dialect.word(word.meaning);
  return spellings;
}

json::Value rowOf(const Sheet &sheet) {
  const Dialect &dialect = *findDialect(sheet.dialect);
  return json::Object{
      {"name", std::string(sheet.name)},
      {"dialect", std::string(sheet.dialect)},
      {"keywords", keywordsOf(dialect)},
      {"functionBrackets", std::string(sheet.functionBrackets)},
      {"loops", loopsOf(sheet)},
      {"comparisons", std::string(sheet.comparisons)},
      {"hasMainAndEnd", sheet.features.contains(Feature::MainAndEnd)},
      {"hasResults", sheet.features.contains(Feature::Results)},
      {"hasStrings", sheet.features.contains(Feature::Strings)},
      {"dialectHasMainWithoutBraces", dialect.forms.contains(Form::MainWithoutBraces)}};
}

} // namespace

std::string sheetsAsJson() {
  json::Value rows = json::Array(llvm::map_range(sheets(), rowOf));
  return llvm::formatv("{0:2}\n", rows);
}

} // namespace duck::describe
