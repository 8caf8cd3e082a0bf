#include "frontend/recovery/UnclosedBrackets.h"

namespace duck::recovery {
namespace {

using enum Message;

/// The brace that is left over is the outermost. The one that lost its partner is the first whose
/// closing brace stands further left than its own line.
Cursor findBraceWithoutPartner(Cursor outermost, Cursor end) {
  std::vector<Cursor> open;
  for (Cursor at = outermost.next(); at < end; at = at.next()) {
    if (at.is("{")) {
      open.push_back(at);
    } else if (at.is("}")) {
      if (!at.isInvented() && at.indentation() < open.back().indentation())
        return open.back();
      open.pop_back();
    }
  }
  return outermost;
}

/// Nobody puts a lone operand in parentheses, unless they are those of a call.
bool isWorthParentheses(Cursor opener, Cursor end) {
  int depth = 0;
  for (Cursor at = opener.next(); at < end; at = at.next()) {
    depth += at.depthChange(expressionBrackets);
    if (opener.follows("<ID>") || (depth == 0 && at.is(binaryOperators)))
      return true;
  }
  return false;
}

} // namespace

Diagnostic explainUnclosedBrace(const ErrorSite &site, Cursor end) {
  Cursor outermost = end.findOpener(braces).value_or(site.tokens.first());
  if (end.is("else"))
    return site.say(end.span(), Missing, "'}'", site.describeFound(end))
        .fix(end.span().start(), "} ")
        .note(outermost.span(), OpenedHere, "{");
  Cursor opener = findBraceWithoutPartner(outermost, end);
  DiagnosticBuilder diagnostic = site.say(opener.span(), NeverClosed, "{");

  // The block ends before the first line that is no further right than its heading.
  Cursor after = opener.next();
  while (after < end && (!after.startsLine() || after.indentation() > opener.indentation()))
    after = after.next();
  if (after == opener.next())
    return diagnostic;
  std::u32string_view heading = site.source.text(site.source.line(opener.line()));
  std::string margin = toUtf8(heading.substr(0, heading.find_first_not_of(U" \t")));
  Replacement closing = {after.gapBefore(),
                         after.previous().line() == opener.line() ? " }" : "\n" + margin + "}"};
  // A program that indents nothing inside its outermost braces can only lack the last.
  if (end.isEnd() && after.is("main function"))
    closing = {end.gapBefore(), "\n}"};
  return diagnostic.note(closing.span, BraceBelongsHere).fix({closing}, FixInsert, "}");
}

std::vector<Fix> placesForParenthesis(const ErrorSite &site, Cursor last) {
  constexpr size_t mostTokens = 100;
  std::vector<Fix> fixes;
  for (Cursor at = std::max(site.start.next(2), last.backAtMost(mostTokens)); at < last;
       at = at.next()) {
    std::optional<Cursor> opener = at.findOpener(parentheses);
    if (opener && !at.is(")") && inserting(at, ")").fits(2) && isWorthParentheses(*opener, at))
      fixes.push_back(site.diagnostics.replacing(at.gapBefore(), ")"));
  }
  fixes.push_back(site.diagnostics.replacing(last.gapBefore(), ")"));
  return fixes;
}

} // namespace duck::recovery
