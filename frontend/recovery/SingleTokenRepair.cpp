#include "frontend/recovery/SingleTokenRepair.h"

#include "frontend/recovery/EditMessages.h"
#include "frontend/recovery/PanicMode.h"

namespace duck::recovery {
namespace {

/// A wrong token can fit where it stands, and show only a few tokens later.
constexpr size_t tokensBack = 3;

/// Almost any edit lets one or two tokens fit by chance.
constexpr int convincingReach = 3;

/// The search keeps the candidate that gets furthest past the error. On a tie, the earlier wins.
struct EditSearch {
  const ErrorSite &site;
  std::optional<Edit> best;
  int bestProgress = 0;

  void consider(const Edit &edit) {
    int reach = site.tokens.reach(edit);
    // A repair is believed if a few tokens fit after it, or the rest of its statement does.
    Cursor next = std::max(edit.to, site.error);
    bool endsStatement = reach > 0 && next.statementEnd() < next.next(reach);
    bool addsSemicolon = reach > 0 && edit.from == edit.to && edit.from.startsLine() &&
                         site.grammar.is(edit.tokens[0].kind, ";");
    // Both the tokens that an edit drops and those that it steps over count as progress.
    int progress = std::min(reach + int(next.index - site.error.index), TokenBuffer::maxReach);
    if ((reach >= convincingReach || endsStatement || addsSemicolon) && progress > bestProgress) {
      best = edit;
      bestProgress = progress;
    }
  }

  void considerLikelyEdits() {
    Cursor error = site.error;
    Cursor previous = error.previous();
    if (error.startsLine())
      consider(inserting(error, ";"));
    // The start of the next statement can pass for the rest of this one.
    if (error > site.start && (previous.startsLine() || previous.follows("return")))
      consider(inserting(previous, ";"));
    if (error.is(") ] ; ,") && error.token().kind == previous.token().kind)
      consider({error, error.next()});
    for (Pattern closers : Patterns{")", "]", "}", "} }", "} } }", ",", ";"})
      consider(inserting(error, closers));
  }

  void considerEveryEditAt(Cursor at) {
    std::vector<TokenKind> kinds;
    if (at.expects("<ID>"))
      kinds.push_back(site.grammar.nameKind());
    std::ranges::remove_copy(at.expected(), std::back_inserter(kinds), endOfFile);
    Edit removal = {at, at.next()};
    if (at.is(") ] } ; ,"))
      consider(removal);
    for (TokenKind kind : kinds)
      consider(replacing(at, at, kind));
    // A keyword that fitted where it stands is seldom what is wrong.
    if (at < site.error && at.isKeyword())
      return;
    consider(removal);
    for (TokenKind kind : kinds)
      consider(replacing(at, at.next(), kind));
  }
};

} // namespace

Repair repairSingleToken(const ErrorSite &site) {
  Cursor error = site.error;
  if (error.expects("<EOF>") && !error.is("; }") && !error.next().isEnd())
    return {.diagnostic = site.say(error.span(), Message::AfterEnd, site.describeFound(error)),
            .endsParsing = true,
            .isKnownMistake = false};
  EditSearch search = {site};
  search.considerLikelyEdits();
  for (size_t back = 0; back <= std::min(error.index, tokensBack); back++)
    search.considerEveryEditAt(error.previous(back));
  std::optional<Edit> edit = error.isEnd() && !search.best ? findEnding(error) : search.best;
  return {.diagnostic = edit ? explainEdit(site, *edit) : listExpected(site),
          .edit = edit,
          .isKnownMistake = false};
}

} // namespace duck::recovery
