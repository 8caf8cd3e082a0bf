#include "frontend/rules/Dialect.h"

#include <algorithm>

namespace duck {

using enum ir::Type;

// Where nothing else tells two dialects apart, the earlier one is chosen.
std::span<const Dialect> dialects() {
  using enum Form;
  static const Word andWord = {"and", {"and", "&&"}};
  static const Word orWord = {"or", {"or", "||"}};
  static const Word unequalWord = {"!=", {"!=", "<>"}};
  static const std::vector<Dialect> table = {
      {.name = "babyduck",
       .extensions = {".bd", ".duck", ".babyduck"},
       .words = {andWord, orWord, unequalWord, {"var", {"var", "vars"}}},
       .unreserved = {"vars", "string"},
       .forms = {HashComment, SingleQuotes, ColonAfterParameters, BracedFunction, NoMain,
                 StringValue},
       .cube = babyDuckCube,
       .conditions = {Bool, Int, Float}},
      {.name = "quack",
       .extensions = {".quack"},
       .words = {andWord, orWord},
       .lacks = {"string"},
       .cube = quackCube,
       .conditions = {Int, Float},
       .conversions = Conversions::None,
       .lineBreaks = LineBreaks::Never,
       .mixesNumbers = true,
       .dropsReturnedValue = true},
      {.name = "webby",
       .extensions = {".web"},
       .words = {andWord, orWord},
       .lacks = {"string"},
       .cube = babyDuckCube,
       .conversions = Conversions::None,
       .needsElse = true},
      {.name = "patito",
       .extensions = {".patito"},
       .words = {andWord, orWord},
       .lacks = {"string"},
       .cube = babyDuckCube,
       .lineBreaks = LineBreaks::AfterItem},
      {.name = "introprog",
       .extensions = {".itp"},
       .syntax = &introProgSyntax,
       .words = {{"program", {"programa"}},
                 {"main", {"principal"}},
                 {"function", {"funcion", "función"}},
                 {"void", {"vacio", "vacia", "vacío", "vacía"}},
                 {"int", {"entero", "entera"}},
                 {"float", {"flotante"}},
                 {"string", {"cadena"}},
                 {"if", {"si"}},
                 {"else", {"sino"}},
                 {"while", {"mientras"}},
                 {"for", {"por"}},
                 {"return", {"regresar", "regresa"}},
                 {"print", {"imprimir"}},
                 {"and", {"&&"}},
                 {"or", {"||"}},
                 {"true", {"verdadero"}},
                 {"false", {"falso"}},
                 {"unset", {"indefinido"}}},
       .language = ir::Language::Spanish,
       .cube = introProgCube,
       .conditions = {Bool, Int, Float, Char},
       .conversions = Conversions::All,
       .lineBreaks = LineBreaks::Gathered,
       .functionsClashWithGlobals = true,
       .library = ir::Library::Statistics},
      {.name = "patito-es",
       .extensions = {".patito"},
       .words = {{"program", {"programa"}},
                 {"var", {"vars", "var"}},
                 {"int", {"entero"}},
                 {"float", {"flotante"}},
                 {"void", {"nula"}},
                 {"main", {"inicio"}},
                 {"end", {"fin"}},
                 {"if", {"si"}},
                 {"else", {"sino"}},
                 {"while", {"mientras"}},
                 {"do", {"haz"}},
                 {"print", {"escribe"}},
                 {"return", {"regresa", "regresar", "retorna", "return"}},
                 andWord,
                 orWord,
                 unequalWord},
       .lacks = {"const", "for", "string"},
       .forms = {HashComment, SingleQuotes, ColonAfterParameters, BracedFunction, MainWithoutBraces,
                 Grouping},
       .language = ir::Language::Spanish,
       .cube = babyDuckCube,
       .conditions = {Bool, Int, Float}},
      {.name = "memyself",
       .extensions = {".mms"},
       .syntax = &meMySelfSyntax,
       .words = {{"program", {"Program"}},
                 {"function", {"module"}},
                 {"print", {"write"}},
                 {"and", {"&"}},
                 {"or", {"|"}}},
       .cube = meMySelfCube,
       .lineBreaks = LineBreaks::AfterItem,
       .mixesNumbers = true,
       .localsHideGlobals = false,
       .mustUseResults = true,
       .library = ir::Library::Turtle},
  };
  return table;
}

std::string Dialect::word(std::string_view meaning) const {
  auto found = std::ranges::find(words, meaning, &Word::meaning);
  return std::string(found == words.end() ? meaning : found->spellings.front());
}

std::string Dialect::meaningOf(std::string_view spelling) const {
  for (const Word &each : words)
    if (std::ranges::count(each.spellings, spelling) != 0)
      return std::string(each.meaning);
  return std::string(spelling);
}

bool Dialect::converts(Type from, Type to) const {
  return from == to || (conversions == Conversions::All && from != String) ||
         (conversions == Conversions::IntToFloat && from == Int && to == Float);
}

bool Dialect::dividesExactly() const {
  return mixesNumbers || lookUp(cube, ir::Opcode::Divide, Int, Int) == Float;
}

const Dialect *findDialect(std::string_view name) {
  auto row = std::ranges::find(dialects(), name, &Dialect::name);
  return row == dialects().end() ? nullptr : &*row;
}

} // namespace duck
