// A brace, a comment or a `;` can end a construct before its author meant it to. What follows then
// looks like some other mistake, so these are tried early.
#include "frontend/recovery/mistakes/Mistakes.h"

namespace duck::recovery {
namespace {

using enum Message;

/// A `}` is one too many. It is the first that stands further right than the line that it closes.
std::optional<Repair> extraBrace(const ErrorSite &site) {
  if (site.tokens.areBracesBalanced() || site.error.index > searchDistance)
    return std::nullopt;
  std::vector<Cursor> open;
  for (Cursor at = site.tokens.first(); at <= site.error; at = at.next()) {
    if (at.is("{"))
      open.push_back(at);
    if (!at.is("}") || open.empty())
      continue;
    if (at.startsLine() && !at.isInvented() && at.indentation() > open.back().indentation()) {
      Edit edit = {at, at.next(at.matches({"}", ";"}) ? 2 : 1)};
      // The brace may instead have lost its partner, at the end of a heading.
      if (at == site.error || !edit.fits(2))
        return std::nullopt;
      return Repair{site.say(at.span(), ExtraBrace).fix(at.spanUpTo(edit.to), ""), edit};
    }
    open.pop_back();
  }
  return std::nullopt;
}

/// Python's `//` or R's `%%` starts a comment, which hides the `;`, as in `a = b // 2;`.
std::optional<Repair> commentAsOperator(const ErrorSite &site) {
  Cursor error = site.error;
  if (error == site.start || !error.startsLine() || !error.expects("*"))
    return std::nullopt;
  Span rest = {error.gapBefore().end, site.source.line(error.previous().line()).end};
  std::string text = site.source.utf8(rest);
  size_t first = text.find_first_not_of(" \t");
  size_t last = text.find_last_not_of(" \t");
  if (first == std::string::npos || text.compare(first, 2, site.syntax.lineComment) != 0 ||
      (text[last] != ';' && text[last] != '{'))
    return std::nullopt;
  Span sign = {rest.begin + uint32_t(first), rest.begin + uint32_t(first) + 2};
  return Repair{site.say(sign, CommentAsOperator, site.syntax.lineComment),
                firstThatFits(error, error, {";", ") ;", ") {"})};
}

/// A `;` parts a heading from its body, as in `while (a); do {`.
std::optional<Repair> semicolonBeforeBody(const ErrorSite &site) {
  Cursor error = site.error;
  if (site.typed != ";" || !error.follows(")") || !error.next().is("do then {"))
    return std::nullopt;
  std::optional<Cursor> opener = error.previous().findOpener(parentheses);
  Edit edit = {error, error.next()};
  if (!opener || !opener->follows("if while for") || !edit.fits(2))
    return std::nullopt;
  return Repair{
      site.say(error.span(), SemicolonBeforeBody, opener->previous().text()).fix(error.span(), ""),
      edit};
}

} // namespace

const Mistakes earlyEndMistakes = {extraBrace, commentAsOperator, semicolonBeforeBody};

} // namespace duck::recovery
