// A whole program in another language than its name or its heading promised. One message says so,
// where every line would get its own.
#include "frontend/recovery/Diagnoser.h"
#include "frontend/rules/Synonyms.h"

namespace duck {

using enum Message;

/// So many tokens reach past the heading, which is all that the languages have in common.
static constexpr size_t convincing = 10;
/// The place of the `;` or `{` in `program NAME ;`.
static constexpr size_t headingMark = 2;

Found Diagnoser::otherLanguage() {
  for (const Dialect &candidate : dialects()) {
    bool readsAlike = candidate.syntax == &syntax && error != 0;
    if (error > convincing || readsAlike || candidate.word("program") != draft.text(0))
      continue;
    Draft other(grammarOf(candidate), draft.source);
    if (!other.findError() || other.error() > convincing)
      return Repair{say(draft.span(0), OtherLanguage, candidate.name, candidate.extensions.front()),
                    std::nullopt, true};
    auto convinces = [&](size_t end, Pattern mark) {
      return other.error() == headingMark &&
             other.reach(other.replacing(headingMark, end, mark)) >= int{convincing - headingMark};
    };
    if (error > headingMark && convinces(headingMark + 1, "{"))
      return Repair{say(draft.span(headingMark), IntroProgHeading), std::nullopt, true};
    if (Span gap = draft.span(headingMark - 1).after();
        error == headingMark && convinces(headingMark, ";"))
      return Repair{withFix(say(gap, MissingSemicolon, found(headingMark - 1)), gap, ";"),
                    std::nullopt, true};
  }
  return std::nullopt;
}

/// A file that does not even start as ours do is known by the phrases that its language cannot
/// avoid.
Found Diagnoser::foreignProgram() {
  constexpr std::pair<std::string_view, std::string_view> signs[] = {
      {"finalgoritmo", "PSeInt"}, {"finproceso", "PSeInt"},
      {"\nalgoritmo ", "PSeInt"}, {"\nproceso ", "PSeInt"},
      {"public class ", "Java"},  {"<iostream>", "C++"},
      {"#include", "C"},          {"\nint main(", "C"},
      {"\nimport ", "Python"},    {"\nfrom turtle ", "Python"},
      {"\ndef ", "Python"},       {"input(", "Python"},
      {" in range(", "Python"},   {":\n ", "Python"},
      {"\nprint(", "Python"}};
  if (error != 0 || !synonymsAmong(typed, {dialect.word("program")}).empty())
    return std::nullopt;
  constexpr size_t enoughToJudge = 1 << 14;
  std::string text = "\n" + lowerCase(toUtf8(draft.source.text().substr(0, enoughToJudge)));
  bool hasSemicolons = text.find(";\n") != std::string::npos;
  for (auto [sign, language] : signs) {
    if (text.find(sign) == std::string::npos || (language == "Python" && hasSemicolons))
      continue;
    auto first = static_cast<uint32_t>(draft.source.text().find_first_not_of(U" \t\n"));
    return Repair{say({first, draft.source.line(draft.source.lineOf(first)).end}, ForeignProgram,
                      language, syntax.title, dialect.word("program")),
                  std::nullopt, true};
  }
  return std::nullopt;
}

/// It starts as Patito does, but has `%%` comments, types first, and no `fin`.
Found Diagnoser::patitoPlusPlus() {
  if (dialect.name != "patito-es" || lowerCase(draft.text(0)) != dialect.word("program"))
    return std::nullopt;
  size_t next = headingMark + 1;
  while (draft.text(next) == "%%")
    next = nextLine(next);
  std::string word = lowerCase(draft.text(next));
  std::string type = draft.text(next + 1);
  bool goesOnSo = word == "funcion" || word == "función" || word == "principal" ||
                  (word == "var" && (type == "int" || type == "float" || type == "char"));
  if (!goesOnSo || error > next + 2)
    return std::nullopt;
  size_t end = next;
  while (!draft.isEnd(end))
    end++;
  if (draft.is(end - (draft.is(end - 1, ";") ? 2 : 1), "end"))
    return std::nullopt;
  return Repair{say(draft.span(next), PatitoPlusPlus), std::nullopt, true};
}

} // namespace duck
