#include "tools/lsp/Features.h"

#include "frontend/ast/Walk.h"
#include "frontend/parse/Parse.h"

#include <set>

namespace duck::lsp {
namespace {

// The protocol's numbers for kinds of symbols and of completions.
enum SymbolKind : uint8_t { FunctionSymbol = 12, VariableSymbol = 13, ConstantSymbol = 14 };
enum ItemKind : uint8_t { FunctionItem = 3, VariableItem = 6, KeywordItem = 14 };

EditorPosition positionAt(const json::Object &parent, llvm::StringRef key = "position") {
  std::optional<int64_t> line = objectAt(parent, key).getInteger("line");
  std::optional<int64_t> character = objectAt(parent, key).getInteger("character");
  if (!line || !character)
    throw RequestError{ErrorCode::InvalidParams, "a position needs a line and a character"};
  return {*line, *character};
}

json::Object rangeOf(const Document &document, Span span) {
  auto point = [&](uint32_t offset) {
    EditorPosition position = document.positionOf(offset);
    return json::Object{{"line", position.line}, {"character", position.character}};
  };
  return json::Object{{"start", point(span.begin)}, {"end", point(span.end)}};
}

json::Object locationOf(const Document &document, Span span) {
  return json::Object{{"uri", document.uri}, {"range", rangeOf(document, span)}};
}

json::Object editOf(const Document &document, const std::vector<Replacement> &replacements) {
  json::Array edits;
  for (const Replacement &each : replacements)
    edits.push_back(json::Object{{"range", rangeOf(document, each.span)}, {"newText", each.text}});
  return json::Object{{"changes", json::Object{{document.uri, std::move(edits)}}}};
}

json::Object describe(const Document &document, const Diagnostic &diagnostic) {
  std::string message = diagnostic.message;
  json::Array related;
  for (const Note &note : diagnostic.notes) {
    if (note.span)
      related.push_back(
          json::Object{{"location", locationOf(document, *note.span)}, {"message", note.text}});
    else
      message += "\n" + note.text;
  }
  return json::Object{{"range", rangeOf(document, diagnostic.span)},
                      {"severity", diagnostic.severity == Severity::Error ? 1 : 2},
                      {"code", std::string(diagnostic.code)},
                      {"source", "duckc"},
                      {"message", message},
                      {"relatedInformation", std::move(related)}};
}

std::string helpFor(const Document &document, Symbol symbol) {
  const auto *const *builtin = std::get_if<const ir::Builtin *>(&symbol);
  auto language = static_cast<size_t>(document.unit.diagnostics.language());
  return builtin ? std::string((*builtin)->help[language]) : "";
}

/// For each name, the first occurrence of what it stands for. Renaming must not change this.
std::vector<size_t> bindingsOf(const Document &document) {
  std::map<Symbol, size_t> firsts;
  std::vector<size_t> bindings;
  bindings.reserve(document.occurrences.size());
  for (const Occurrence &each : document.occurrences)
    bindings.push_back(firsts.try_emplace(each.symbol, bindings.size()).first->second);
  return bindings;
}

bool isName(const Dialect &dialect, llvm::StringRef text) {
  Document alone("", text, {.dialect = &dialect});
  Token first = grammarOf(dialect).lex(alone.unit.source)();
  return grammarOf(dialect).nameOf(first.kind) == "<ID>" &&
         first.span == Span{0, static_cast<uint32_t>(alone.unit.source.text().size())};
}

/// Whether the checker has missed a use of that name, as in a statement that recovery dropped.
bool hasHiddenUse(const Document &document, const Dialect &dialect, const std::string &name) {
  const Source &source = document.unit.source;
  auto startOf = [](const Occurrence &each) { return each.span.begin; };
  TokenSupply next = grammarOf(dialect).lex(source);
  for (Token token = next(); token.kind != endOfFile; token = next())
    if (source.utf8(token.span) == name && token.span != document.unit.tree->name.span &&
        !std::ranges::binary_search(document.occurrences, token.span.begin, {}, startOf))
      return true;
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
    followsSigil = !dialect.callSigil.empty() && start > 0 &&
                   text[start - 1] == char32_t(dialect.callSigil[0]);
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

  json::Array items;

private:
  void add(const std::string &label, ItemKind kind, json::Object item = {}) {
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
        json::Object{{"detail", signatureOf(symbol, dialect)},
                     {"documentation", helpFor(document, symbol)},
                     {"insertText",
                      std::string(isVariable || followsSigil ? "" : dialect.callSigil) + name}});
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

  /// A file that is beyond repair still has names.
  void addWords(uint32_t beingTyped) {
    const Grammar &grammar = grammarOf(dialect);
    TokenSupply next = grammar.lex(document.unit.source);
    for (Token token = next(); token.kind != endOfFile; token = next())
      if (grammar.nameOf(token.kind) == "<ID>" && token.span.begin != beingTyped)
        add(document.unit.source.utf8(token.span), VariableItem);
  }

  const Document &document;
  const Dialect &dialect;
  bool followsSigil = false;
  std::set<std::pair<std::string, bool>> seen;
};

} // namespace

const json::Object &objectAt(const json::Object &parent, llvm::StringRef key) {
  if (const json::Object *object = parent.getObject(key))
    return *object;
  throw RequestError{ErrorCode::InvalidParams, "'" + key.str() + "' must be an object"};
}

llvm::StringRef stringAt(const json::Object &parent, llvm::StringRef key) {
  if (std::optional<llvm::StringRef> text = parent.getString(key))
    return *text;
  throw RequestError{ErrorCode::InvalidParams, "'" + key.str() + "' must be a string"};
}

json::Array diagnostics(const Document &document) {
  json::Array all;
  for (const Diagnostic &diagnostic : document.unit.diagnostics.sorted())
    all.push_back(describe(document, diagnostic));
  return all;
}

json::Value codeActions(const Document &document, const json::Object &parameters) {
  const json::Object &range = objectAt(parameters, "range");
  int64_t first = positionAt(range, "start").line;
  int64_t last = positionAt(range, "end").line;
  json::Array actions;
  for (const Diagnostic &diagnostic : document.unit.diagnostics.sorted())
    if (document.positionOf(diagnostic.span.begin).line <= last &&
        document.positionOf(diagnostic.span.end).line >= first)
      for (const Fix &fix : diagnostic.fixes)
        actions.push_back(json::Object{{"title", fix.title},
                                       {"kind", "quickfix"},
                                       {"diagnostics", json::Array{describe(document, diagnostic)}},
                                       {"edit", editOf(document, fix.replacements)}});
  return actions;
}

json::Value completion(const Document &document, const json::Object &parameters) {
  uint32_t offset = document.offsetOf(positionAt(parameters));
  const std::optional<Dialect> &dialect = document.unit.dialect;
  return dialect ? Completions(document, *dialect, offset).items : json::Array();
}

json::Value definition(const Document &document, const json::Object &parameters) {
  const Occurrence *at = document.occurrenceAt(positionAt(parameters));
  const ast::Name *declared = at ? declaredName(at->symbol) : nullptr;
  return declared ? json::Value(locationOf(document, declared->span)) : nullptr;
}

json::Value documentSymbols(const Document &document, const json::Object & /*parameters*/) {
  const Unit &unit = document.unit;
  json::Array symbols;
  if (!unit.tree || !unit.dialect)
    return symbols;
  auto add = [&](json::Array &list, const ast::Name &name, Span whole, Symbol symbol,
                 SymbolKind kind, json::Array children) {
    if (!name.text.empty())
      list.push_back(
          json::Object{{"name", name.text},
                       {"detail", signatureOf(symbol, *unit.dialect)},
                       {"kind", static_cast<int>(kind)},
                       {"range", rangeOf(document, {std::min(whole.begin, name.span.begin),
                                                    std::max(whole.end, name.span.end)})},
                       {"selectionRange", rangeOf(document, name.span)},
                       {"children", std::move(children)}});
  };
  auto addVariable = [&](json::Array &list, const ast::Variable &each) {
    add(list, each.name, each.name.span, &each, each.isConstant ? ConstantSymbol : VariableSymbol,
        {});
  };
  ast::forEachVariable(unit.tree->globals,
                       [&](const ast::Variable &each) { addVariable(symbols, each); });
  for (const ast::Function &function : unit.tree->functions) {
    json::Array children;
    for (const ast::Variable *variable : variablesOf(function))
      addVariable(children, *variable);
    add(symbols, function.name, function.span, &function, FunctionSymbol, std::move(children));
  }
  return symbols;
}

json::Value hover(const Document &document, const json::Object &parameters) {
  const Occurrence *at = document.occurrenceAt(positionAt(parameters));
  if (!at || !document.unit.dialect)
    return nullptr;
  std::string text = "```\n" + signatureOf(at->symbol, *document.unit.dialect) + "\n```\n" +
                     helpFor(document, at->symbol);
  return json::Object{{"contents", json::Object{{"kind", "markdown"}, {"value", text}}},
                      {"range", rangeOf(document, at->span)}};
}

json::Value references(const Document &document, const json::Object &parameters) {
  const Occurrence *at = document.occurrenceAt(positionAt(parameters));
  bool withDeclaration =
      objectAt(parameters, "context").getBoolean("includeDeclaration").value_or(true);
  json::Array locations;
  for (const Occurrence &each : document.occurrences) {
    const ast::Name *declared = declaredName(each.symbol);
    if (at && each.symbol == at->symbol &&
        (withDeclaration || !declared || declared->span != each.span))
      locations.push_back(locationOf(document, each.span));
  }
  return locations;
}

json::Value rename(const Document &document, const json::Object &parameters) {
  const Unit &unit = document.unit;
  const Occurrence *at = document.occurrenceAt(positionAt(parameters));
  std::string name = stringAt(parameters, "newName").str();
  auto refuse = [&](Message message) {
    return RequestError{ErrorCode::InvalidParams, unit.diagnostics.text(message, name)};
  };
  if (!at || !declaredName(at->symbol) || !unit.dialect)
    throw refuse(Message::NothingToRename);
  if (!isName(*unit.dialect, name))
    throw refuse(Message::NotAName);
  if (hasHiddenUse(document, *unit.dialect, declaredName(at->symbol)->text))
    throw refuse(Message::RenameAfterErrors);

  std::vector<Replacement> replacements;
  std::string renamed;
  uint32_t copied = 0;
  for (const Occurrence &each : document.occurrences) {
    if (each.symbol != at->symbol)
      continue;
    replacements.push_back({each.span, name});
    renamed += unit.source.utf8({copied, each.span.begin}) + name;
    copied = each.span.end;
  }
  // The front end itself says whether the new name clashes with another, or hides one.
  Document after(document.uri, renamed + toUtf8(unit.source.text().substr(copied)),
                 document.options);
  if (bindingsOf(after) != bindingsOf(document) ||
      after.unit.diagnostics.sorted().size() > unit.diagnostics.sorted().size())
    throw refuse(Message::NameInUse);
  return editOf(document, replacements);
}

} // namespace duck::lsp
