// Signature help shows the parameters of the call that is being typed. Such a call is seldom whole,
// so it is found among the tokens and not in the tree.
#include "frontend/parse/Grammar.h"
#include "frontend/source/Decode.h"
#include "frontend/source/Strings.h"
#include "tools/lsp/Features.h"

namespace duck::lsp {
namespace {

struct OpenBracket {
  /// This is the token before a `(`, which may name a function.
  Span name;
  size_t commas = 0;
};

/// Returns the brackets that are still open at the offset, with the innermost last.
std::vector<OpenBracket> bracketsOpenAt(const Source &source, const Grammar &grammar,
                                        uint32_t offset) {
  std::vector<OpenBracket> open;
  TokenSupply next = grammar.lex(source);
  Span previous;
  for (Token token = next(); token.kind != endOfFile && token.span.end <= offset; token = next()) {
    if (grammar.is(token.kind, "( ["))
      open.push_back({grammar.is(token.kind, "(") ? previous : Span()});
    else if (grammar.is(token.kind, "; { }"))
      open.clear();
    else if (grammar.is(token.kind, ") ]") && !open.empty())
      open.pop_back();
    else if (grammar.is(token.kind, ",") && !open.empty())
      open.back().commas++;
    previous = token.span;
  }
  return open;
}

std::optional<Symbol> calleeAt(const Unit &unit, Span span) {
  std::string name = unit.source.utf8(span);
  if (unit.tree)
    for (const ast::Function &function : unit.tree->functions)
      if (function.name.text == name && !name.empty() && !unit.tree->isMain(function))
        return function.name.span == span ? std::nullopt : std::optional<Symbol>(&function);
  for (const ir::Builtin &builtin : ir::builtins())
    if (builtin.library == unit.dialect->library && builtin.name == name)
      return &builtin;
  return std::nullopt;
}

/// Returns each parameter's text, or where it starts and ends in the label, in UTF-16 units.
Json parametersIn(std::string_view label, bool asOffsets) {
  auto unitsBefore = [&](size_t end) {
    std::u32string start = decode(label.substr(0, end));
    return start.size() + std::ranges::count_if(start, [](char32_t each) { return each > 0xFFFF; });
  };
  Json parameters = Json::array();
  for (std::string_view piece : split(before(after(label, "("), ")"), ',')) {
    std::string_view each = trimmed(piece);
    size_t begin = each.data() - label.data();
    // The editor looks for the text in the label, and would find `a` in `$media(a)` too early.
    std::string_view unique =
        label.find(each) == begin ? each : label.substr(begin - 1, each.size() + 2);
    if (!each.empty())
      parameters.push_back(
          {{"label", asOffsets ? Json::array({unitsBefore(begin), unitsBefore(begin + each.size())})
                               : Json(unique)}});
  }
  return parameters;
}

} // namespace

Json signatureHelp(const Document &document, const Json &parameters) {
  const Unit &unit = document.unit;
  uint32_t offset = document.offsetOf(positionAt(parameters));
  if (!unit.dialect)
    return nullptr;
  std::vector<OpenBracket> open = bracketsOpenAt(unit.source, grammarOf(*unit.dialect), offset);
  for (; !open.empty(); open.pop_back()) {
    if (std::optional<Symbol> callee = calleeAt(unit, open.back().name)) {
      std::string label = signatureOf(*callee, *unit.dialect);
      Json signature = {{"label", label},
                        {"documentation", helpFor(document, *callee)},
                        {"parameters", parametersIn(label, document.settings.takesLabelOffsets)}};
      return {{"signatures", Json::array({signature})},
              {"activeSignature", 0},
              {"activeParameter", open.back().commas}};
    }
  }
  return nullptr;
}

} // namespace duck::lsp
