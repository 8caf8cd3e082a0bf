// The recogniser tells whether tokens can start a program, one token at a time.
//
// A generated parser cannot go back and try another token. This can, because its whole state is one
// number, so error recovery uses it to try out repairs. It walks the same network as the parser.
//
// A state stands for every place in the grammar that the tokens so far can have led to. After
// `{ a`, that is both "in an assignment, before `=`" and "in a call, before `(`". This is the
// subset construction, done lazily, with a stack of rule calls in each place.
#pragma once

#include "frontend/recovery/TransitionNetwork.h"

#include <map>
#include <set>
#include <unordered_map>

namespace duck::recovery {

class Recogniser {
public:
  using State = uint32_t;
  static constexpr State rejected = 0;
  static constexpr State initial = 1;

  Recogniser(const Grammar &grammar, Forms forms);

  State advance(State state, TokenKind token);
  /// Returns the tokens that may come next.
  std::set<TokenKind> expected(State state);
  /// Returns the rules that the state is inside of whatever comes next, from the outermost in.
  std::vector<std::string_view> enclosingRules(State state) const;

private:
  /// A place is a node, with the stack of rule calls that led there.
  using Place = std::pair<uint32_t, uint32_t>;
  using Places = std::set<Place>;

  uint32_t push(uint32_t stack, uint32_t returnTo);
  void addReachable(Place place, Places &waiting);
  State stateFor(Places places);

  const TransitionNetwork network;
  /// A stack is stored as the node to return to and the stack below. Stack 0 is empty.
  std::vector<Place> stacks = {{}};
  std::map<Place, uint32_t> stackNumbers;
  std::vector<const Places *> states;
  std::map<Places, State> stateNumbers;
  std::unordered_map<uint64_t, State> transitions;
};

} // namespace duck::recovery
