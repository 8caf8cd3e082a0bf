// The whole program may be in another language than its name or its heading promised. One message
// says so, where every line would get its own.
#include "frontend/recovery/mistakes/Mistakes.h"
#include "frontend/rules/Synonyms.h"

namespace duck::recovery {
namespace {

using enum Message;

/// So many tokens reach past the heading, which is all that the languages have in common.
constexpr size_t convincing = 10;
/// The `;` or `{` of `program NAME ;` is the token with this index.
constexpr size_t headingMark = 2;

/// Returns whether a heading that lacks its mark is all that keeps the file from fitting. The mark
/// takes the place of `replaced` tokens.
bool fitsWithMark(TokenBuffer &tokens, Pattern mark, size_t replaced) {
  Cursor error = tokens.error();
  return error.index == headingMark &&
         replacing(error, error.next(replaced), mark).fits(convincing - headingMark);
}

/// The file is in another of our languages, as `programa p {` is in a .bd file.
std::optional<Repair> otherLanguage(const ErrorSite &site) {
  Cursor first = site.tokens.first();
  Cursor mark = first.next(headingMark);
  for (const Dialect &candidate : dialects()) {
    bool readsAlike = candidate.syntax->grammar == site.syntax.grammar && site.error != first;
    if (site.error.index > convincing || readsAlike || candidate.word("program") != first.text())
      continue;
    TokenBuffer other(grammarOf(candidate), site.source);
    if (!other.findError() || other.error().index > convincing)
      return givingUp(
          site.say(first.span(), OtherLanguage, candidate.name, candidate.extensions.front()));
    if (site.error > mark && fitsWithMark(other, "{", 1))
      return givingUp(site.say(mark.span(), IntroProgHeading));
    if (Span gap = mark.gapBefore(); site.error == mark && fitsWithMark(other, ";", 0))
      return givingUp(
          site.say(gap, MissingAfter, "';'", site.describeFound(mark.previous())).fix(gap, ";"));
  }
  return std::nullopt;
}

/// The file is in Patito++, as `programa p; var int a;` is. That language has `%%` comments, types
/// first and no `fin`, and can be taken for any dialect that shares its heading.
std::optional<Repair> patitoPlusPlus(const ErrorSite &site) {
  Cursor first = site.tokens.first();
  if (site.dialect.word("program") != "programa" || lowerCase(first.text()) != "programa" ||
      !replacing(first, site.error, "program <ID> ;").fits(0))
    return std::nullopt;
  Cursor body = first.next(headingMark + 1);
  while (body.text() == "%%")
    body = body.nextLine();
  std::string word = lowerCase(body.text());
  std::string type = body.next().text();
  bool goesOnSo = word == "funcion" || word == "función" || word == "principal" ||
                  (word == "var" && (type == "int" || type == "float" || type == "char"));
  if (!goesOnSo || site.error > body.next(2))
    return std::nullopt;
  Cursor end = body;
  while (!end.isEnd())
    end = end.next();
  if (end.follows("end") || end.follows({"end", ";"}))
    return std::nullopt;
  return givingUp(site.say(body.span(), PatitoPlusPlus));
}

/// The file does not even start as ours do. It is known by a phrase that its language cannot avoid,
/// such as `#include`.
std::optional<Repair> foreignProgram(const ErrorSite &site) {
  constexpr std::pair<std::string_view, std::string_view> signs[] = {
      {"finalgoritmo", "PSeInt"}, {"finproceso", "PSeInt"},
      {"\nalgoritmo ", "PSeInt"}, {"\nproceso ", "PSeInt"},
      {"public class ", "Java"},  {"<iostream>", "C++"},
      {"#include", "C"},          {"\nint main(", "C"},
      {"\nimport ", "Python"},    {"\nfrom turtle ", "Python"},
      {"\ndef ", "Python"},       {"input(", "Python"},
      {" in range(", "Python"},   {":\n ", "Python"},
      {"\nprint(", "Python"}};
  std::string keyword = site.dialect.word("program");
  if (site.error != site.tokens.first() || !synonymsAmong(site.typed, {keyword}).empty())
    return std::nullopt;
  constexpr size_t enoughToJudge = 1 << 14;
  const Source &source = site.source;
  std::string text = "\n" + lowerCase(toUtf8(source.text().substr(0, enoughToJudge)));
  bool hasSemicolons = text.find(";\n") != std::string::npos;
  for (auto [sign, language] : signs) {
    if (text.find(sign) == std::string::npos || (language == "Python" && hasSemicolons))
      continue;
    auto begin = static_cast<uint32_t>(source.text().find_first_not_of(U" \t\n"));
    Span firstLine = {begin, source.line(source.lineOf(begin)).end};
    return givingUp(site.say(firstLine, ForeignProgram, language, site.syntax.title, keyword));
  }
  return std::nullopt;
}

} // namespace

const Mistakes languageMistakes = {otherLanguage, patitoPlusPlus, foreignProgram};

} // namespace duck::recovery
