#include "frontend/recovery/Examples.h"

#include <cctype>

namespace duck::recovery {
namespace {

struct Example {
  GrammarFile grammar;
  /// These are the names of the rules that it illustrates, between spaces.
  std::string_view rules;
  /// BabyDuck's keywords are in English, and are respelt for each dialect.
  std::string_view text;
};

using enum GrammarFile;

constexpr Example examples[] = {
    {BabyDuck, "program", "program p; var n: int; main { n = 1; } end"},
    {BabyDuck, "declaration", "var i, n: int;"},
    {BabyDuck, "function", "void f(a: int, b: float) [ var n: int; { print(a); } ];"},
    {BabyDuck, "statement", "total = a * (b + 1);"},
    {BabyDuck, "arguments", "f(a, b + 1)"},
    {BabyDuck, "returning", "return n + 1;"},
    {BabyDuck, "printing", "print(\"n = \", n);"},
    {BabyDuck, "branch", "if (n > 0) { print(n); } else { print(0); };"},
    {BabyDuck, "whileLoop", "while (i < 5) do { i = i + 1; };"},
    {BabyDuck, "doLoop", "do { i = i + 1; } while (i < 5);"},
    {BabyDuck, "forLoop", "for (i = 0; i < 5; i = i + 1) { print(i); }"},

    {IntroProg, "program", "programa p { entero n; principal funcion { } { n = 1; } }"},
    {IntroProg, "declaration locals_", "entero n, v[10];"},
    {IntroProg, "function", "funcion entero f(entero a, flotante b) { entero n; } { regresar a; }"},
    {IntroProg, "statement", "total = v[i] * (b + 1);"},
    {IntroProg, "call", "$f(a, b + 1)"},
    {IntroProg, "returning", "regresar n + 1;"},
    {IntroProg, "printing", "imprimir(\"n = \", n);"},
    {IntroProg, "branch", "si (n > 0) { imprimir(n); } sino { imprimir(0); }"},
    {IntroProg, "whileLoop", "mientras (i < 5) { i = i + 1; }"},
    {IntroProg, "forLoop", "por (i = 0; i < 5; i = i + 1) { imprimir(i); }"},

    {MeMySelf, "program", "Program p; var int n; main() { n = 1; }"},
    {MeMySelf, "variables", "var int i, n; float x;"},
    {MeMySelf, "function", "int module f(int a, float b); var int n; { return (a); }"},
    {MeMySelf, "statement", "total = a * (b + 1);"},
    {MeMySelf, "arguments", "f(a, b + 1)"},
    {MeMySelf, "returning", "return (n + 1);"},
    {MeMySelf, "reading", "write(\"n?\"); read(n);"},
    {MeMySelf, "writing", "write(\"n = \", n);"},
    {MeMySelf, "branch", "if (n > 0) then { write(n); } else { write(0); }"},
    {MeMySelf, "whileLoop", "while (i < 5) do { i = i + 1; }"},
    {MeMySelf, "doLoop", "do { i = i + 1; } while (i < 5);"},
    {MeMySelf, "fromLoop", "from i = 1 to 5 do { write(i); }"},
    {MeMySelf, "drawing", "Color(\"red\"); Line(100); Turn(90); PenUp();"},
};

std::string respelt(std::string_view text, const Dialect &dialect) {
  std::string result;
  while (!text.empty()) {
    auto isLetter = [](unsigned char each) { return std::isalpha(each) != 0; };
    size_t size = std::max<size_t>(std::ranges::find_if_not(text, isLetter) - text.begin(), 1);
    result += dialect.word(text.substr(0, size));
    text.remove_prefix(size);
  }
  return result;
}

} // namespace

Note exampleFor(const ErrorSite &site, Recogniser::State state) {
  Recogniser &recogniser = site.tokens.recogniser;
  std::vector<std::string_view> rules = recogniser.enclosingRules(state);
  // Between two statements, the user was writing the second, and not the loop around them.
  if (recogniser.advance(state, site.grammar.kindNamed("if").value_or(endOfFile)) !=
      Recogniser::rejected)
    rules.emplace_back("statement");
  std::string_view innermost;
  for (std::string_view rule : rules)
    for (const Example &example : examples)
      if (example.grammar == site.syntax.grammar &&
          anyWord(example.rules, [&](std::string_view each) { return each == rule; }))
        innermost = example.text;
  return {format(site.diagnostics.language(), Message::HintExample,
                 {respelt(innermost, site.dialect)})};
}

} // namespace duck::recovery
