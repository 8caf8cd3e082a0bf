#include "frontend/recovery/PanicMode.h"

namespace duck::recovery {

std::optional<Edit> findStretchToSkip(Cursor error) {
  // A mistake can start a little before its error, and spoil a whole list of declarations after it.
  // Skipping more would hide more of the file than the error is worth.
  constexpr int statementsBack = 3;
  constexpr int statementsOn = 12;
  std::optional<Cursor> opener = error.findOpener(parentheses);
  if (std::optional<Cursor> closer = opener ? error.findCloser(parentheses) : std::nullopt)
    if (auto edit = firstThatFits(opener->next(), *closer,
                                  {"<ID>", "", "<STRING>", "<ID> = <ID> ; <ID> ; <ID> = <ID>"}, 2))
      return edit;

  Cursor end = error;
  for (int ahead = 0; ahead < statementsOn; ahead++) {
    Cursor mark = end.statementEnd();
    end = (mark.is("{") ? mark.next().findCloser(braces).value_or(mark) : mark).next();
    Cursor start = error.statementStart();
    for (int back = 0; back < statementsBack; back++) {
      for (Cursor stop : {mark.is("{ } <EOF>") ? mark : end, end})
        if (Edit edit = {start, stop}; stop > start && stop >= error && edit.fits(3))
          return edit;
      start = start.backAtMost(1).statementStart();
    }
  }
  return std::nullopt;
}

std::optional<Edit> findEnding(Cursor end) {
  // This is enough for any nesting that a person writes. Each further token tries all before it
  // again.
  constexpr size_t longest = 100;
  Edit ending = {end, end};
  for (size_t count = 0; count < longest; count++) {
    for (Pattern next : Patterns{"}", ")", "]", ";", "{", "<ID>", "("}) {
      ending.tokens.push_back(inserting(end, next).tokens[0]);
      if (ending.fits())
        return ending;
      if (ending.fits(0))
        break;
      ending.tokens.pop_back();
    }
  }
  return std::nullopt;
}

} // namespace duck::recovery
