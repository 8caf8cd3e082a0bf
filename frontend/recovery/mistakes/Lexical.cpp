// A comment, a string or a name may be written so that the lexer cuts it into other tokens than its
// author meant.
#include "frontend/recovery/mistakes/Mistakes.h"

#include <cstdio>

namespace duck::recovery {
namespace {

using enum Message;

/// A search along a line stops after this many tokens, since a line can be the whole file.
constexpr size_t tokensInLongLine = 100;

/// A comment starts as in another language, as `%% note` does outside MeMySelf.
std::optional<Repair> foreignComment(const ErrorSite &site) {
  Cursor error = site.error;
  const std::string &typed = site.typed;
  bool opensComment = typed == "#" || typed == "//" || typed == "%%" ||
                      (typed == "/*" && !site.syntax.hasBlockComments) ||
                      (typed == "%" && error == site.start);
  if (!error.is("<STRAY>") || !opensComment)
    return std::nullopt;
  std::string own(site.syntax.lineComment);
  DiagnosticBuilder diagnostic = site.say(error.span(), ForeignComment, own);
  if (typed != "/*")
    return Repair{diagnostic.fix(error.span(), own), Edit{error, error.nextLine()}};
  size_t close = site.source.text().find(U"*/", error.span().end);
  Cursor end = error.next();
  while (close != std::string::npos && !end.isEnd() && end.span().begin <= close + 1)
    end = end.next();
  return Repair{diagnostic, Edit{error, end}};
}

/// A comment runs to the end of the file, as `/* note` does.
std::optional<Repair> unclosedComment(const ErrorSite &site) {
  if (!site.error.is("<UNCLOSED_COMMENT>"))
    return std::nullopt;
  uint32_t begin = site.error.span().begin;
  return givingUp(site.say({begin, begin + 2}, UnclosedComment));
}

/// A string has curly or single quotes, as in `print(“hi”);`.
std::optional<Repair> wrongQuotes(const ErrorSite &site) {
  Cursor error = site.error;
  if (!error.is("<CURLY_QUOTED> <SINGLE_QUOTED>"))
    return std::nullopt;
  std::u32string_view text = error.characters();
  // With a straight opening quote, the token runs on past the curly closing one.
  size_t size = text[0] == U'"' ? text.find(U'\u201D') + 1 : text.size();
  Span quoted = {error.span().begin, error.span().begin + uint32_t(size)};
  bool isCharacter =
      size == 3 && site.syntax.hasCharacters && (text[0] == U'\u2018' || text[0] == U'\u2019');
  if (text[0] == U'\'' && site.syntax.hasCharacters && error.follows("= == !="))
    return Repair{site.say(quoted, OneCharacter), firstThatFits(error, error.next(), {"<ID>"})};
  std::string quote = isCharacter ? "'" : "\"";
  return Repair{
      site.say(quoted, text[0] == U'\'' ? SingleQuotes : CurlyQuotes)
          .fix(quoted, quote + toUtf8(text.substr(1, size - 2)) + quote),
      firstThatFits(error, error.next(), {"<STRING>", "<ID>", "<STRING> ) ;", "<STRING> ,"})};
}

/// An unclosed string may end before any comma, or before what closes its statement.
void offerClosingQuotes(DiagnosticBuilder &diagnostic, Cursor string) {
  constexpr size_t mostPlaces = 6;
  std::u32string_view text = string.characters();
  uint32_t begin = string.span().begin;
  std::string quote = string.text().substr(0, 1);
  size_t last = text.find_last_not_of(U"); \t") + 1;
  if (size_t closer = text.rfind(U");"); closer != std::u32string_view::npos && closer > 0)
    last = closer;
  for (uint32_t at = 1; at <= last; at++)
    if (at == last || (text[at] == U',' && diagnostic.fixes.size() < mostPlaces))
      diagnostic.fix({begin + at, begin + at}, quote);
}

/// A string lacks one of its quotes, as in `print("hi);` or `print(hi");`.
std::optional<Repair> unclosedString(const ErrorSite &site) {
  Cursor error = site.error;
  Cursor start = site.start;
  // With one quote missing, the tokens before the unclosed string can be wrong already.
  Cursor string = error;
  for (Cursor limit = std::min(error.statementEnd(), error.next(tokensInLongLine));
       !string.is("<UNCLOSED_STRING>"); string = string.next())
    if (string >= limit || string.next().line() != error.line())
      return std::nullopt;
  DiagnosticBuilder diagnostic = site.say(string.span(), UnclosedString);
  Cursor end = string.next();
  if (string == error && error.expects("<STRING>")) {
    offerClosingQuotes(diagnostic, string);
  } else if (Cursor word = start.next(2);
             start.matches({"print Color", "(", "<ID> <STRAY>"}) && !site.isUsedBefore(word)) {
    Span gap = word.span().start();
    return Repair{site.say(gap, NoOpeningQuote).fix(gap, "\""), Edit{start, end}};
  }
  // A string that was meant to go on ends with another stray quote on the next line.
  if (Cursor last = end.nextLine().previous();
      last >= end && last.is("<UNCLOSED_STRING>") && last.text().starts_with("\")"))
    end = last.next();
  return Repair{diagnostic,
                firstThatFits(error, end, {"<STRING> ) ;", ") ;", "<STRING>", "<ID> ;", ";"})};
}

/// A name has a space, as in `final price`. Two names in a row may just lack a comma, so they count
/// as one only if they stand together again elsewhere.
std::optional<Repair> spaceInName(const ErrorSite &site) {
  Cursor error = site.error;
  Cursor first = error.previous();
  if (!first.matches({"<ID>", "<ID>"}) || error.startsLine() || first.isInvented())
    return std::nullopt;
  Edit edit = replacing(first, error.next(), "<ID>");
  Span span = first.spanUpTo(error.next());
  // An earlier pair has been repaired already, to a name that still covers both words.
  for (Cursor at = error.backAtMost(searchDistance); at < first; at = at.next())
    if (at.characters() == site.source.text(span))
      return Repair{std::nullopt, edit};
  std::string joined = first.text() + "_" + site.typed;
  std::vector<Replacement> pairs;
  for (Cursor at = error; at < error.next(searchDistance) && !at.isEnd(); at = at.next())
    if (at.is("<ID>") && at.text() == site.typed && at.previous().text() == first.text())
      pairs.push_back({at.previous().spanUpTo(at.next()), joined});
  if (pairs.size() < 2 || !edit.fits())
    return std::nullopt;
  return Repair{site.say(span, SpaceInName).fix(pairs, FixReplace, joined), edit};
}

/// A text has no quotes, as in `print(hello there);`. The program has never used its first word.
std::optional<Repair> unquotedText(const ErrorSite &site) {
  Cursor error = site.error;
  Cursor start = site.start;
  if (!start.matches({"print", "("}))
    return std::nullopt;
  Cursor items = start.next(2);
  std::optional<Cursor> closer = items.findCloser(parentheses);
  if (!closer || error >= *closer || closer->line() != start.line())
    return std::nullopt;
  Cursor first = error;
  while (first > items && !first.follows(","))
    first = first.previous();
  bool opensText = first.text() == "¡" || first.text() == "¿";
  auto isNewWord = [&](Cursor at) { return at.is("<ID>") && !site.isUsedBefore(at); };
  if (!opensText && (!isNewWord(first) || first.next().is("( [")))
    return std::nullopt;
  // The text ends at a comma only if a value follows that.
  Cursor end = first;
  for (; end < *closer && (!end.is(",") || isNewWord(end.next())); end = end.next())
    if (end.is("<STRING> <UNCLOSED_STRING> <CURLY_QUOTED>"))
      return std::nullopt;
  DiagnosticBuilder diagnostic = site.say(first.spanUpTo(end), SingleQuotes);
  // A variable at the end may be meant as an item of its own.
  if (!end.follows("<ID>") || isNewWord(end.previous()))
    diagnostic.fix({{first.span().start(), "\""}, {end.gapBefore(), "\""}}, FixReplace, "\"...\"");
  return Repair{diagnostic, firstThatFits(first, end, {"<STRING>"})};
}

/// A character belongs to no token, as in `a = 1 @ 2;`.
std::optional<Repair> badCharacter(const ErrorSite &site) {
  Cursor error = site.error;
  if (!error.is("<STRAY>"))
    return std::nullopt;
  std::string shown = "'" + site.typed + "'";
  // The character may be invisible, or look like another.
  if (char32_t character = error.characters()[0]; character < ' ' || character > '~') {
    std::array<char, 16> code{};
    std::snprintf(code.data(), code.size(), " (U+%04X)", unsigned(character));
    shown += code.data();
  }
  Cursor end = error.next();
  while (end < error.next(tokensInLongLine) && end.is("<STRAY>") && end.previous().touchesNext())
    end = end.next();
  return Repair{site.say(error.spanUpTo(end), BadCharacter, shown),
                firstThatFits(error, end, {"", "+", "<ID>", ";"}, 3)};
}

} // namespace

const Mistakes lexicalMistakes = {foreignComment, unclosedComment, wrongQuotes,
                                  unclosedString, spaceInName,     unquotedText};

// This is tried last of all, because most stray characters are some other language's operator.
const Mistakes characterMistakes = {badCharacter};

} // namespace duck::recovery
