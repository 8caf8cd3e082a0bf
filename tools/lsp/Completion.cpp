// Completion offers the names and keywords that can be typed at a place.
#include "frontend/ast/Walk.h"
#include "frontend/parse/Grammar.h"
#include "tools/lsp/Features.h"

#include <set>

namespace duck::lsp {
namespace {

/// The protocol fixes these numbers.
enum ItemKind : uint8_t { FunctionItem = 3, VariableItem = 6, KeywordItem = 14 };

/// Returns whether the offset is outside strings and comments. The lexer decides: a letter typed in
/// one of those does not become part of a name.
bool isInCode(const Source &source, const Dialect &dialect, uint32_t offset) {
  Source typed("", std::u32string(source.text()).insert(offset, U"_"));
  const Grammar &grammar = grammarOf(dialect);
  TokenSupply next = grammar.lex(typed);
  for (Token token = next(); token.kind != endOfFile && token.span.begin <= offset;
       token = next()) {
    if (token.span.end > offset)
      return grammar.is(token.kind, "<ID>");
  }
  return false;
}

class Completions {
public:
  Completions(const Document &document, const Dialect &dialect, uint32_t offset)
      : document(document), dialect(dialect) {
    std::u32string_view text = document.unit.source.text();
    uint32_t start = offset;
    while (start > 0 &&
           (text[start - 1] > 0x7F || text[start - 1] == '_' || isalnum(int(text[start - 1]))))
      start--;
    followsSigil = !dialect.syntax->callSigil.empty() && start > 0 &&
                   text[start - 1] == char32_t(dialect.syntax->callSigil[0]);
    if (const std::optional<ast::Program> &tree = document.unit.tree)
      addDeclared(*tree, offset);
    else
      addWords(start);
    for (const ir::Builtin &builtin : ir::builtins())
      if (builtin.library == dialect.library && !builtin.isVariant())
        addSymbol(std::string(builtin.name), &builtin);
    for (const std::string &word : grammarOf(dialect).vocabulary())
      if (isalpha(static_cast<unsigned char>(word[0])) && !followsSigil)
        add(word, KeywordItem);
  }

  Json::array_t items;

private:
  void add(const std::string &label, ItemKind kind, Json item = Json::object()) {
    if (label.empty() || !seen.emplace(label, kind == VariableItem).second)
      return;
    item["label"] = label;
    item["kind"] = static_cast<int>(kind);
    items.push_back(std::move(item));
  }

  void addSymbol(const std::string &name, Symbol symbol) {
    bool isVariable = std::holds_alternative<const ast::Variable *>(symbol);
    if (isVariable && followsSigil)
      return;
    add(name, isVariable ? VariableItem : FunctionItem,
        Json{{"detail", signatureOf(symbol, dialect)},
             {"documentation", helpFor(document, symbol)},
             {"insertText",
              std::string(isVariable || followsSigil ? "" : dialect.syntax->callSigil) + name}});
  }

  void addDeclared(const ast::Program &tree, uint32_t offset) {
    // An unfinished function ends at its last token, so the one at hand is the last that began.
    const ast::Function *around = nullptr;
    for (const ast::Function &function : tree.functions)
      if (function.span.begin < offset && !function.name.text.empty() &&
          function.name.span.end > function.name.span.begin)
        around = &function;
    if (around)
      for (const ast::Variable *variable : variablesOf(*around))
        addSymbol(variable->name.text, variable);
    ast::forEachVariable(tree.globals,
                         [&](const ast::Variable &each) { addSymbol(each.name.text, &each); });
    for (const ast::Function &function : tree.functions)
      if (!tree.isMain(function))
        addSymbol(function.name.text, &function);
  }

  /// Offers every name among the tokens, for a file that is beyond repair and so has no tree.
  void addWords(uint32_t beingTyped) {
    const Grammar &grammar = grammarOf(dialect);
    TokenSupply next = grammar.lex(document.unit.source);
    for (Token token = next(); token.kind != endOfFile; token = next())
      if (grammar.is(token.kind, "<ID>") && token.span.begin != beingTyped)
        add(document.unit.source.utf8(token.span), VariableItem);
  }

  const Document &document;
  const Dialect &dialect;
  bool followsSigil = false;
  std::set<std::pair<std::string, bool>> seen;
};

} // namespace

Json completion(const Document &document, const Json &parameters) {
  uint32_t offset = document.offsetOf(positionAt(parameters));
  const std::optional<Dialect> &dialect = document.unit.dialect;
  if (!dialect || !isInCode(document.unit.source, *dialect, offset))
    return Json::array();
  return Completions(document, *dialect, offset).items;
}

} // namespace duck::lsp
