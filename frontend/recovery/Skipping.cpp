#include "frontend/recovery/Skipping.h"

namespace duck {

std::optional<Edit> findStretchToSkip(Draft &draft) {
  // A mistake can start a little before its error, and spoil a whole list of declarations after it.
  // Skipping more would hide more of the file than the error is worth.
  constexpr int statementsBack = 3;
  constexpr int statementsOn = 12;
  size_t error = draft.error();
  std::optional<size_t> open = draft.findOpener(error, parentheses);
  if (std::optional<size_t> close = open ? draft.findCloser(error, parentheses) : std::nullopt)
    for (Pattern filler : Patterns{"<ID>", "", "<STRING>", "<ID> = <ID> ; <ID> ; <ID> = <ID>"})
      if (Edit edit = draft.replacing(*open + 1, *close, filler); draft.reach(edit) >= 2)
        return edit;

  size_t end = error;
  for (int ahead = 0; ahead < statementsOn; ahead++) {
    end = draft.statementEnd(end);
    bool mayEndBefore = draft.is(end, "{ } <EOF>");
    size_t before = end;
    if (draft.is(end, "{"))
      end = draft.findCloser(end + 1, braces).value_or(end);
    end++;
    size_t start = draft.statementStart(error);
    for (int back = 0; back < statementsBack; back++) {
      for (size_t stop : {mayEndBefore ? before : end, end})
        if (Edit edit = {start, stop}; stop > start && stop >= error && draft.reach(edit) >= 3)
          return edit;
      start = draft.statementStart(std::max<size_t>(start, 1) - 1);
    }
  }
  return std::nullopt;
}

std::optional<Edit> findEnding(Draft &draft) {
  // Enough for any nesting that a person writes. Each further token tries all before it again.
  constexpr size_t longest = 100;
  size_t end = draft.error();
  Edit ending = {end, end};
  for (size_t count = 0; count < longest; count++) {
    for (Pattern next : Patterns{"}", ")", "]", ";", "{", "<ID>", "("}) {
      ending.tokens.push_back(draft.replacing(end, end, next).tokens[0]);
      int reach = draft.reach(ending);
      if (reach > 0)
        return ending;
      if (reach == 0)
        break;
      ending.tokens.pop_back();
    }
  }
  return std::nullopt;
}

} // namespace duck
