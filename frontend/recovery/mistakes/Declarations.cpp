// A declaration may stand in the wrong place, or have another language's form.
#include "frontend/recovery/mistakes/Mistakes.h"
#include "frontend/rules/Synonyms.h"

namespace duck::recovery {
namespace {

using enum Message;

/// The main program has a type, as in `void main`.
std::optional<Repair> typeOnMain(const ErrorSite &site) {
  Cursor error = site.error;
  Cursor start = site.start;
  if (!error.is("main") || error == start || !start.expects("main"))
    return std::nullopt;
  // Only words that qualify a function may be removed. Anything else is an unfinished declaration.
  for (Cursor at = start; at < error; at = at.next())
    if (!at.is(types) && !at.is("<ID> void function"))
      return std::nullopt;
  if (inserting(error, ";").fits(2))
    return std::nullopt;
  if (site.syntax.mainIsFunction)
    return Repair{site.say(start.spanUpTo(error.next()), ForeignKeyword,
                           start.textUpTo(error.next()),
                           site.dialect.word("main") + " " + site.dialect.word("function")),
                  replacing(start, error.statementEnd(), "main function")};
  Span type = {start.span().begin, error.span().begin};
  return Repair{site.say(start.spanUpTo(error), TypeOnMain, site.typed).fix(type, ""),
                Edit{start, error}};
}

bool startsFunction(Cursor at, const Syntax &syntax) {
  constexpr Pattern results = "void int float char bool string";
  return at.matches({"function", anyToken, anyToken, "("}) || at.matches({results, "function"}) ||
         (syntax.writesTypesLast && at.matches({results, "<ID>", "("}));
}

/// A function stands inside another or after the main program, as in `main { } void f() { }`.
std::optional<Repair> misplacedFunction(const ErrorSite &site) {
  Cursor error = site.error;
  // With a brace missing above it, a function is in its place and only looks nested.
  if (!startsFunction(error, site.syntax) || (error != site.start && !error.follows("end")) ||
      error.expects("main") || !site.tokens.areBracesBalanced())
    return std::nullopt;
  Cursor end = error;
  while (end.statementEnd().is(";"))
    end = end.pastStatement();
  end = end.pastStatement();
  while (end.is("{ ] ;"))
    end = end.is("{") ? end.pastStatement() : end.next();
  return Repair{site.say(error.span(), MisplacedFunction, site.dialect.word("main")),
                Edit{error, end}};
}

/// A dialect without string variables is given one, as in `cadena s;`.
std::optional<Repair> stringVariable(const ErrorSite &site) {
  Cursor type =
      site.error.is("string <ID>") && !site.start.expectsStatement() ? site.error : site.start;
  std::string word = lowerCase(type.text());
  if (site.dialect.forms.contains(Form::StringValue) || (word != "cadena" && word != "string") ||
      (!type.next().is("<ID>") && !type.follows(":")))
    return std::nullopt;
  return Repair{site.say(type.span(), NoStringVariables),
                firstThatFits(type, type.next(), {"int"})};
}

/// A dialect without constants is given one, as in `const n: entero = 1;`.
std::optional<Repair> missingConstants(const ErrorSite &site) {
  Cursor start = site.start;
  Cursor end = site.error.statementEnd();
  if (!site.syntax.writesTypesLast || start.text() != "const" || !start.matches({"<ID>", "<ID>"}) ||
      !end.is(";"))
    return std::nullopt;
  return Repair{site.say(start.span(), NoConstants, site.dialect.word("var")),
                Edit{start, end.next()}};
}

/// Declarations follow a function, or stand between `main` and its body: `main var a: int; {`.
std::optional<Repair> lateGlobals(const ErrorSite &site) {
  Cursor error = site.error;
  bool mainIsFunction = site.syntax.mainIsFunction;
  bool followsMain =
      !mainIsFunction && (error.follows("main") || error.follows({"main", anyToken, anyToken}));
  bool isDeclaration =
      error.is("var const") || (mainIsFunction && error == site.start && error.is(types));
  if (!isDeclaration || (!followsMain && !error.expects("main")))
    return std::nullopt;
  Cursor end = error;
  while (end.statementEnd().is(";") && (end == error || !Edit{error, end}.fits(3)))
    end = end.pastStatement();
  if (end == error)
    return std::nullopt;
  return Repair{site.say(error.spanUpTo(end), followsMain ? VariablesOfMain : LateGlobals,
                         site.dialect.word("main")),
                Edit{error, end}};
}

/// A loop declares its own variable, as in `for (int i = 0; ...)`.
std::optional<Repair> declarationInHeading(const ErrorSite &site) {
  Cursor error = site.error;
  if (!error.follows("(") || !error.matches({types, anyToken, "="}))
    return std::nullopt;
  return Repair{
      site.say(error.spanUpTo(error.next(2)), DeclarationAmongStatements).hint(HintDeclareAbove),
      firstThatFits(error, error.next(), {""})};
}

/// A declaration stands among statements, as in `a = 1; var b: int;`.
std::optional<Repair> declarationAmongStatements(const ErrorSite &site) {
  Cursor error = site.error;
  Cursor start = site.start;
  Cursor end = error.statementEnd();
  bool startsWithKeyword = error == start && (start.is(types) || start.is("var const"));
  bool isNameAndType = error == start.next() && error.is(": ,") && end.follows(types);
  if ((!startsWithKeyword && !isNameAndType) || !start.expectsStatement() || !end.is(";") ||
      start.next().is("function"))
    return std::nullopt;
  return Repair{
      site.say(start.spanUpTo(end.next()), DeclarationAmongStatements).hint(HintDeclareAbove),
      Edit{start, end.next()}};
}

/// The type comes first, as in C's `int x`, where the language wants `x: int`.
std::optional<Repair> typeBeforeName(const ErrorSite &site) {
  Cursor type = site.error.is(types) ? site.error : site.error.previous(2);
  if (!site.syntax.writesTypesLast || !type.matches({types, "<ID>"}) ||
      type.matches({types, "<ID>", "("}))
    return std::nullopt;
  Cursor name = type.next();
  Cursor end = name.next().pastAll({",", "<ID>"});
  std::string keyword = type.expects("<ID>") ? "" : site.dialect.word("var") + " ";
  std::string mended = keyword + name.textUpTo(end) + ": " + type.text();
  Span span = type.spanUpTo(end);
  return Repair{
      site.say(span, TypeBeforeName, mended).fix(span, mended),
      firstThatFits(type, end,
                    {keyword.empty() ? Pattern("<ID> : int") : Pattern("var <ID> : int")})};
}

/// The type comes last, as in `x: int`, where the language wants `int x`.
std::optional<Repair> typeAfterName(const ErrorSite &site) {
  Cursor name = site.error;
  Cursor colon = name.next().pastAll({",", "<ID>"});
  if (site.syntax.writesTypesLast || !name.is("<ID>") || !name.expects(types) ||
      colon.text() != ":" || !colon.next().is(types))
    return std::nullopt;
  std::string mended = colon.next().text() + " " + name.textUpTo(colon);
  Span span = name.spanUpTo(colon.next(2));
  return Repair{site.say(span, TypeAfterName, mended).fix(span, mended),
                firstThatFits(name, colon.next(2), {"int <ID>"})};
}

/// A declaration gives a value where the grammar has none, as in `entero a = 1;`.
std::optional<Repair> initialValue(const ErrorSite &site) {
  Cursor error = site.error;
  if (!error.is("=") || !error.expects(",") || !error.expects(";"))
    return std::nullopt;
  return Repair{site.say(error.span(), NoInitialValue),
                firstThatFits(error, error.statementEnd(), {""})};
}

} // namespace

const Mistakes declarationMistakes = {
    typeOnMain,           misplacedFunction,         stringVariable, missingConstants, lateGlobals,
    declarationInHeading, declarationAmongStatements};

// These are tried after the keywords, because a keyword that is used as a name can look like them.
const Mistakes declaratorMistakes = {typeBeforeName, typeAfterName, initialValue};

} // namespace duck::recovery
