#include "frontend/recovery/SingleTokenRepair.h"

#include "frontend/recovery/Completion.h"
#include "frontend/recovery/EditMessages.h"
#include "frontend/recovery/Examples.h"
#include "frontend/recovery/PanicMode.h"
#include "frontend/recovery/mistakes/Mistakes.h"
#include "frontend/rules/Synonyms.h"

namespace duck::recovery {
namespace {

/// A wrong token can fit where it stands, and show only a few tokens later.
constexpr size_t tokensBack = 3;

/// Almost any edit lets one or two tokens fit by chance.
constexpr int convincingReach = 3;

struct Candidate {
  Edit edit;
  /// This counts the tokens from the error up to the next one that does not fit.
  int progress;
  /// A candidate that is not convincing needs the repair after it to prove it right.
  bool isConvincing;
};

/// The search lists the candidates, those that get further first. On a tie, the earlier wins.
struct EditSearch {
  const ErrorSite &site;
  std::vector<Candidate> candidates;

  explicit EditSearch(const ErrorSite &site) : site(site) {
    Cursor error = site.error;
    considerLikelyEdits();
    // What starts a statement or a block was meant, and what stands before it is unfinished.
    std::optional<Edit> completion =
        error.startsLine() || error.is("; { }") ? findCompletion(error) : std::nullopt;
    bool isSure = error.isKeyword() || error.is("; { }") || error.matches({"<ID>", "="});
    if (completion && isSure)
      consider(*completion);
    for (size_t back = 0; back <= std::min(error.index, tokensBack); back++)
      considerEveryEditAt(error.previous(back));
    if (completion && !isSure)
      consider(*completion);
  }

  std::optional<Edit> furthest() const {
    auto found = std::ranges::find_if(candidates, &Candidate::isConvincing);
    return found == candidates.end() ? std::nullopt : std::optional(found->edit);
  }

  void consider(const Edit &edit) {
    int reach = site.tokens.reach(edit);
    // A repair is believed if a few tokens fit after it, or the rest of its statement does.
    Cursor next = std::max(edit.to, site.error);
    bool endsStatement = reach > 0 && next.statementEnd() < next.next(reach);
    bool addsSemicolon = reach > 0 && edit.from == edit.to && edit.from.startsLine() &&
                         site.grammar.is(edit.tokens[0].kind, ";");
    // Both the tokens that an edit drops and those that it steps over count as progress.
    int progress = std::min(reach + int(next.index - site.error.index), TokenBuffer::maxReach);
    if (reach > 0)
      candidates.insert(
          std::ranges::upper_bound(candidates, progress, std::greater(), &Candidate::progress),
          {edit, progress, reach >= convincingReach || endsStatement || addsSemicolon});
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
    // Nor is another language's keyword that starts a line, which gets a message of its own later.
    if ((at < site.error && at.isKeyword()) ||
        (at.is("<ID>") && at.startsLine() && isForeignKeyword(at.text())))
      return;
    consider(removal);
    for (TokenKind kind : kinds)
      consider(replacing(at, at.next(), kind));
  }
};

/// Makes the edit and the repairs that it leads to, counts those, and takes them all back. An error
/// that has no repair counts as several.
int countRepairsAfter(const ErrorSite &site, const Edit &first) {
  constexpr int many = 4;
  TokenBuffer &tokens = site.tokens;
  uint32_t horizon = site.error.next(TokenBuffer::maxReach).span().end;
  std::unordered_set<TokenKind> keywordsUsedAsNames = site.keywordsUsedAsNames;
  std::vector<Edit> inverses = {tokens.apply(first)};
  int count = 0;
  while (count < many && tokens.findError(size_t{2} * TokenBuffer::maxReach) &&
         tokens.error().span().end <= horizon) {
    ErrorSite next = {tokens, site.diagnostics, keywordsUsedAsNames};
    std::optional<Repair> known = repairKnownMistake(next);
    std::optional<Edit> edit = known ? known->edit : EditSearch(next).furthest();
    if (!edit && known && !known->endsParsing)
      edit = findStretchToSkip(next.error);
    count = edit ? count + 1 : many;
    if (edit)
      inverses.push_back(tokens.apply(*edit));
  }
  for (const Edit &inverse : inverses | std::views::reverse)
    tokens.apply(inverse);
  tokens.findError();
  return count;
}

std::optional<Edit> findBestEdit(const ErrorSite &site) {
  constexpr size_t mostCompared = 8;
  EditSearch search(site);
  std::optional<Edit> best = search.furthest();
  if (search.candidates.empty() || search.candidates.front().progress == TokenBuffer::maxReach)
    return best;
  int fewest = best ? countRepairsAfter(site, *best) : 2;
  for (size_t rank = 0; rank < search.candidates.size(); rank++) {
    const Candidate &candidate = search.candidates[rank];
    if (rank >= mostCompared && !candidate.edit.onlySeparatesStatements())
      continue;
    int repairs = countRepairsAfter(site, candidate.edit);
    if (repairs < fewest && (candidate.isConvincing || repairs <= 1)) {
      best = candidate.edit;
      fewest = repairs;
    }
  }
  return best;
}

} // namespace

Repair repairSingleToken(const ErrorSite &site) {
  Cursor error = site.error;
  if (error.expects("<EOF>") && !error.is("; }") && !error.next().isEnd())
    return {.diagnostic = site.say(error.span(), Message::AfterEnd, site.describeFound(error)),
            .endsParsing = true,
            .isKnownMistake = false};
  std::optional<Edit> edit = findBestEdit(site);
  if (!edit && error.isEnd())
    edit = findEnding(error);
  Diagnostic diagnostic = edit ? explainEdit(site, *edit) : explainMisfit(site);
  // A missing keyword tells which construct was meant.
  Recogniser::State state = site.tokens.stateBefore(error);
  if (edit && edit->from == edit->to && site.grammar.isKeyword(edit->tokens[0].kind))
    state =
        site.tokens.recogniser.advance(site.tokens.stateBefore(edit->from), edit->tokens[0].kind);
  diagnostic.insteadOfFix = exampleFor(site, state);
  return {.diagnostic = diagnostic, .edit = edit, .isKnownMistake = false};
}

} // namespace duck::recovery
