#include "frontend/parse/Lexer.h"

namespace duck {

Lexer::Lexer(const antlr4::atn::ATN &rules)
    : LexerATNSimulator(rules, automata, contexts), rows(start), states{{ERROR.get(), stuck}} {
  automata.emplace_back(rules.modeToStartState[0]);
  stateFor(addDFAState(computeStartState(&noInput, rules.modeToStartState[0]).release()));
}

Lexer::State Lexer::stateFor(antlr4::dfa::DFAState *original) {
  auto [entry, isNew] = states.try_emplace(original, rows.size());
  // The grammars have no action but `skip`.
  if (isNew)
    rows.push_back({original, original->isAcceptState, kindFor(original->prediction),
                    original->lexerActionExecutor != nullptr});
  return entry->second;
}

Lexer::State Lexer::step(State state, char32_t character) {
  auto target = [&]() -> State & {
    Row &row = rows[state];
    return character < row.onLatin1.size() ? row.onLatin1[character] : row.onOthers[character];
  };
  State next = target();
  if (next == unknown) {
    next = stateFor(computeTargetState(&noInput, rows[state].original, character));
    target() = next;
  }
  return next;
}

// Whatever came this way before found no end of a token beyond. Without the trail, a file of many
// unclosed comments would be read to its end for each.
bool Lexer::Cursor::hasBeenAt(uint32_t ahead, State state) {
  constexpr uint32_t spacing = 256;
  return ahead % spacing == 0 && !trail.emplace(ahead, state).second;
}

// Any one character is a token, so there is always a longest.
Lexer::State Lexer::takeLongest(Cursor &cursor) {
  State longest = stuck;
  State state = start;
  for (uint32_t ahead = cursor.offset;
       ahead < cursor.text.size() && !cursor.hasBeenAt(ahead, state); ahead++) {
    state = step(state, cursor.text[ahead]);
    if (state == stuck)
      break;
    if (rows[state].endsToken) {
      longest = state;
      cursor.offset = ahead + 1;
    }
  }
  return longest;
}

TokenSupply Lexer::lex(std::u32string_view text) {
  return [this, cursor = Cursor{text}]() mutable -> Token {
    while (cursor.offset < cursor.text.size()) {
      uint32_t begin = cursor.offset;
      State last = takeLongest(cursor);
      if (const Row &row = rows[last]; !row.isSkipped)
        return {row.kind, false, {begin, cursor.offset}};
    }
    return {endOfFile, false, {cursor.offset, cursor.offset}};
  };
}

} // namespace duck
