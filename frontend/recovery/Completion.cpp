#include "frontend/recovery/Completion.h"

#include "frontend/recovery/TokenBuffer.h"

#include <deque>
#include <unordered_set>

namespace duck::recovery {

// This is a breadth-first search over the recogniser's states.
std::optional<Edit> findCompletion(Cursor error) {
  constexpr size_t longest = 5;
  // These tokens carry on what is open. Any other would start something of its own.
  constexpr Pattern continuing = ") ] ; { } ( <ID> while do then";
  TokenBuffer &tokens = *error.buffer;
  std::deque<std::pair<Recogniser::State, Edit>> queue = {
      {tokens.stateBefore(error), {error, error}}};
  std::unordered_set<Recogniser::State> seen = {Recogniser::rejected};
  for (; !queue.empty(); queue.pop_front()) {
    const auto &[state, edit] = queue.front();
    if (edit.fits(2))
      return edit;
    if (edit.tokens.size() == longest)
      continue;
    for (const Token &token : inserting(error, continuing).tokens) {
      Recogniser::State next = tokens.recogniser.advance(state, token.kind);
      if (seen.insert(next).second)
        queue.emplace_back(next, edit).second.tokens.push_back(token);
    }
  }
  return std::nullopt;
}

} // namespace duck::recovery
