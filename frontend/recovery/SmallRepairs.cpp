// Repairs of one token. Each candidate is tried on the recogniser, and the one after which most of
// the file fits is taken.
#include "frontend/recovery/Diagnoser.h"
#include "frontend/recovery/Skipping.h"

namespace duck {
namespace {

/// A wrong token can fit where it stands, and show only a few tokens later.
constexpr size_t tokensBack = 3;

/// Almost any edit lets one or two tokens fit by chance.
constexpr int convincingReach = 3;

} // namespace

Repair Diagnoser::smallRepair() {
  if (draft.expects(error, "<EOF>") && !draft.is(error, "; }") && !draft.isEnd(error + 1))
    return {say(draft.span(error), Message::AfterEnd, found(error)), std::nullopt, true};

  // On a tie the earlier candidate wins, so the likelier mistakes come first.
  if (startsLine(error))
    consider(draft.replacing(error, error, ";"));
  // The start of the next statement can pass for the rest of this one.
  if (error > start && (startsLine(error - 1) || draft.is(error - 2, "return")))
    consider(draft.replacing(error - 1, error - 1, ";"));
  if (draft.is(error, ") ] ; ,") && draft.token(error).kind == draft.token(error - 1).kind)
    consider({error, error + 1});
  for (Pattern closers : Patterns{")", "]", "}", "} }", "} } }", ",", ";"})
    consider(draft.replacing(error, error, closers));
  for (size_t back = 0; back <= std::min(error, tokensBack); back++)
    tryEverythingAt(error - back);
  if (draft.isEnd(error) && !best)
    best = findEnding(draft);
  return best ? Repair{explain(*best), best} : Repair{unexpected(error)};
}

void Diagnoser::consider(const Edit &edit) {
  int reach = draft.reach(edit);
  // A repair is believed if a few tokens fit after it, or the rest of its statement does.
  size_t next = std::max(edit.to, error);
  bool endsStatement = reach > 0 && draft.statementEnd(next) < next + reach;
  bool addsSemicolon = reach > 0 && edit.from == edit.to && startsLine(edit.from) &&
                       draft.grammar.is(edit.tokens[0].kind, ";");
  // Both the tokens that an edit drops and those that it steps over count as progress.
  int progress = std::min<int>(reach + int(next - error), Draft::farEnough);
  if ((reach >= convincingReach || endsStatement || addsSemicolon) && progress > bestProgress) {
    best = edit;
    bestProgress = progress;
  }
}

void Diagnoser::tryEverythingAt(size_t index) {
  std::vector<TokenKind> kinds;
  if (draft.expects(index, "<ID>"))
    kinds.push_back(*draft.grammar.kindNamed("<ID>"));
  std::ranges::remove_copy(draft.expected(index), std::back_inserter(kinds), endOfFile);
  Edit removal = {index, index + 1};
  if (draft.is(index, ") ] } ; ,"))
    consider(removal);
  for (TokenKind kind : kinds)
    consider(draft.replacing(index, index, kind));
  // A keyword that fitted where it stands is seldom what is wrong.
  if (index < error && draft.grammar.isKeyword(draft.token(index).kind))
    return;
  consider(removal);
  for (TokenKind kind : kinds)
    consider(draft.replacing(index, index + 1, kind));
}

} // namespace duck
