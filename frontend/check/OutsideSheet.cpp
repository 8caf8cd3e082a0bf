// This check holds a program to one of the course's sheets. The tree says what each construct is.
// The tokens say how it was spelt, since the tree has no brackets, optional words or semicolons.
#include "frontend/ast/Walk.h"
#include "frontend/check/Check.h"
#include "frontend/parse/Grammar.h"

#include <utility>

namespace duck {
namespace {

using enum Message;

class SheetChecker {
public:
  SheetChecker(std::span<const Token> tokens, const Source &source, const Sheet &sheet,
               Diagnostics &diagnostics)
      : tokens(tokens), source(source), sheet(sheet), dialect(*findDialect(sheet.dialect)),
        grammar(grammarOf(dialect)), diagnostics(diagnostics) {}

  void run(const ast::Program &program) {
    checkDeclarations(program.globals);
    for (const ast::Function &function : program.functions) {
      if (program.isMain(function))
        checkMain(function);
      else
        checkFunction(function);
      checkDeclarations(function.locals);
      ast::forEachStatement(function.body,
                            [&](const ast::Statement &each) { checkStatement(each); });
    }
    for (size_t at = 1; at + 1 < tokens.size(); at++)
      checkToken(at);
  }

private:
  size_t first(Span span) const {
    auto beginOf = [](const Token &token) { return token.span.begin; };
    return std::ranges::lower_bound(tokens, span.begin, {}, beginOf) - tokens.begin();
  }
  size_t last(Span span) const { return first(span.after()) - 1; }
  bool is(size_t at, Pattern any) const { return grammar.is(tokens[at].kind, any); }
  Span span(size_t at) const { return tokens[at].span; }
  std::string text(size_t at) const { return source.utf8(span(at)); }
  bool has(Feature feature) const { return sheet.features.contains(feature); }

  template <typename... Text>
  Diagnostic &report(Span place, Message message, const Text &...arguments) {
    return diagnostics.error(place, message, sheet.name, arguments...);
  }
  void reportExtra(size_t at) {
    report(span(at), SheetLacksHere, text(at)).fixes.push_back(diagnostics.replacing(span(at), ""));
  }
  void reportMissing(Span gap, const std::string &word, const std::string &inserted) {
    report(gap, SheetNeedsHere, word).fixes.push_back(diagnostics.replacing(gap, inserted));
  }
  void reportSpelling(size_t at, const std::string &drawn) {
    report(span(at), SheetSpells, text(at), drawn)
        .fixes.push_back(diagnostics.replacing(span(at), drawn));
  }
  void requireSemicolon(Span construct) {
    if (!is(last(construct), ";"))
      reportMissing(construct.after(), ";", ";");
  }

  void checkDeclarations(const std::vector<ast::Declaration> &declarations) {
    bool hasVar = false;
    for (const ast::Declaration &declaration : declarations) {
      const ast::Variable &variable = declaration.variables.front();
      size_t before = first(variable.name.span) - 1;
      if (variable.isConstant) {
        report(span(before), SheetLacks, text(before));
        continue;
      }
      if (is(before, "var") && std::exchange(hasVar, true))
        report(span(before), SheetOneVar, dialect.word("var"))
            .fixes.push_back(
                diagnostics.replacing({span(before).begin, span(before + 1).begin}, ""));
      else if (is(before, "var") && text(before) != dialect.word("var"))
        reportSpelling(before, dialect.word("var"));
      if (declaration.value)
        report(declaration.value->span, SheetNoInitialValue);
    }
  }

  void checkMain(const ast::Function &main) {
    size_t entry = first(main.span);
    size_t close = first(main.body.closingBrace);
    size_t end = is(close, "end") ? close : close + 1;
    if (is(entry, "main") != has(Feature::MainAndEnd))
      is(entry, "main") ? reportExtra(entry) : reportMissing(span(entry).start(), "main", "main ");
    if (is(end, "end") != has(Feature::MainAndEnd))
      is(end, "end")
          ? reportExtra(end)
          : reportMissing(span(close).after(), dialect.word("end"), " " + dialect.word("end"));
    if (is(end, "end") && is(end + 1, ";"))
      reportExtra(end + 1);
    if (end == close)
      report(span(entry), SheetWrites, text(entry) + " { ... } " + text(end))
          .fixes.push_back({diagnostics.text(FixReplace, "{ ... }"),
                            {{span(entry).after(), " {"}, {span(end).start(), "} "}}});
  }

  void checkFunction(const ast::Function &function) {
    size_t close = last(function.span) - (is(last(function.span), ";") ? 1 : 0);
    functionEnds.insert(close);
    if (sheet.functionBrackets.empty()) {
      report(function.name.span, SheetNoFunctions);
      return;
    }
    if (function.result != Type::Void && !has(Feature::Results))
      report(span(first(function.span)), SheetNoResults);
    size_t open = first(function.name.span);
    while (!is(open++, ")"))
      ;
    if (is(open, ":"))
      reportExtra(open++);
    checkBrackets(function, open, close);
    requireSemicolon(function.span);
  }

  /// `open` and `close` are the first and last tokens of the variables and the body.
  void checkBrackets(const ast::Function &function, size_t open, size_t close) {
    std::string left(sheet.functionBrackets.substr(0, 1));
    std::string right(sheet.functionBrackets.substr(1));
    bool hasTwoPairs = first(function.body.closingBrace) != close;
    if (hasTwoPairs && text(open) == left)
      return;
    Fix fix = {diagnostics.text(FixReplace, left + " ... " + right)};
    if (hasTwoPairs) {
      fix.replacements = {{span(open), left}, {span(close), right}};
    } else if (is(open, "{") && !function.locals.empty()) {
      size_t end = first(function.locals.back().variables.back().name.span);
      while (!is(end, ";"))
        end++;
      fix.replacements = {
          {span(open), left}, {span(end).after(), " {"}, {span(close), "} " + right}};
    } else {
      fix.replacements = {{span(open).start(), left + " "}, {span(close).after(), " " + right}};
    }
    report(span(open), SheetWrites,
           function.name.text + "(...) " + left + " " + dialect.word("var") + " ... { ... } " +
               right + ";")
        .fixes.push_back(fix);
  }

  void checkStatement(const ast::Statement &statement) {
    const auto *print = statement.as<ast::Print>();
    if (print && print->items.empty())
      report(statement.span, SheetWrites, dialect.word("print") + "(\"\");");
    if (statement.as<ast::Return>() && !has(Feature::Results))
      report(span(first(statement.span)), SheetLacks, text(first(statement.span)));
    if (statement.as<ast::If>())
      requireSemicolon(statement.span);
    if (const auto *loop = statement.as<ast::Loop>())
      checkLoop(*loop, statement.span);
    ast::forEachChild(statement, [&](const ast::Expr &whole) {
      ast::forEachExpr(whole, [&](const ast::Expr &expr) {
        bool isOutermost = &expr == &whole;
        const auto *literal = expr.as<ast::Literal>();
        bool isItem = print && isOutermost && first(expr.span) == last(expr.span);
        bool isStatement = statement.as<ast::ExpressionStatement>() && isOutermost;
        if (literal && literal->value.type == Type::String && !has(Feature::Strings) && !isItem)
          report(expr.span, SheetNoStrings);
        if (expr.as<ast::Call>() && !has(Feature::Results) && !isStatement)
          report(expr.span, SheetNoCallAsValue);
      });
    });
  }

  std::string spell(LoopShape shape) const {
    std::string whileWord = dialect.word("while");
    std::string doWord = dialect.word("do");
    return shape == LoopShape::WhileDo     ? whileWord + " (...) " + doWord + " { ... };"
           : shape == LoopShape::BodyFirst ? whileWord + " { ... } " + doWord + " (...);"
                                           : doWord + " { ... } " + whileWord + " (...);";
  }

  void checkLoop(const ast::Loop &loop, Span whole) {
    using enum LoopShape;
    size_t start = first(whole);
    size_t parenthesis = last(loop.condition.span) + 1;
    LoopShape shape = is(start, "for")            ? For
                      : is(start, "do")           ? DoWhile
                      : !loop.testsFirst          ? BodyFirst
                      : is(parenthesis + 1, "do") ? WhileDo
                                                  : While;
    const std::array drawable = {WhileDo, DoWhile, BodyFirst};
    auto drawn =
        std::ranges::find_if(drawable, [&](LoopShape each) { return sheet.loops.contains(each); });
    if (drawn == drawable.end()) {
      report(span(start), SheetNoLoops);
    } else if (shape == While && *drawn == WhileDo) {
      reportMissing(span(parenthesis).after(), dialect.word("do"), " " + dialect.word("do"));
      requireSemicolon(whole);
    } else if (!sheet.loops.contains(shape)) {
      report(span(start), SheetWrites, spell(*drawn));
    } else {
      requireSemicolon(whole);
    }
  }

  /// Reports what can be seen from a token and its neighbours, without the tree.
  void checkToken(size_t at) {
    if (is(at, "and or"))
      report(span(at), SheetNoLogic, text(at), dialect.word("if"));
    if (is(at, "string") && !has(Feature::Strings))
      report(span(at), SheetNoStrings);
    if (is(at, ";") && is(at - 1, "]") && !functionEnds.contains(at - 1))
      reportExtra(at);
    if (is(at, "< > <= >= == !=") && !draws(text(at))) {
      if (is(at, "!="))
        reportSpelling(at, draws("!=") ? "!=" : "<>");
      else
        report(span(at), SheetComparisons, text(at), sheet.comparisons);
    }
    bool isSign = is(at, "+ -") && !is(at - 1, "<ID> <INT> <FLOAT> <STRING> )");
    if (isSign && !is(at + 1, "<INT> <FLOAT>") && (!is(at + 1, "<ID>") || is(at + 2, "(")))
      report(span(at), SheetSign);
  }

  bool draws(std::string_view comparison) const {
    return anyWord(sheet.comparisons, [&](std::string_view each) { return each == comparison; });
  }

  std::span<const Token> tokens;
  const Source &source;
  const Sheet &sheet;
  const Dialect &dialect;
  const Grammar &grammar;
  Diagnostics &diagnostics;
  std::unordered_set<size_t> functionEnds;
};

} // namespace

void checkSheet(const ast::Program &program, std::span<const Token> tokens, const Source &source,
                const Sheet &sheet, Diagnostics &diagnostics) {
  SheetChecker(tokens, source, sheet, diagnostics).run(program);
}

} // namespace duck
