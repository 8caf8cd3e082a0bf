// Cuts text into tokens with the automaton of a generated lexer.
//
// ANTLR works out each step of that automaton. Its own loop then takes a lock for every character,
// and forgets the steps on those beyond ASCII. This one keeps every step in a table.
#pragma once

#include "frontend/parse/Grammar.h"

#include <antlr4-runtime.h>
#include <array>
#include <set>

namespace duck {

inline TokenKind kindFor(size_t antlrType) {
  return antlrType == antlr4::Token::EOF ? endOfFile : antlrType;
}

class Lexer : antlr4::atn::LexerATNSimulator {
public:
  explicit Lexer(const antlr4::atn::ATN &rules);

  /// The lexer and the text must outlive the result.
  TokenSupply lex(std::u32string_view text);

private:
  using State = uint16_t;
  static constexpr State unknown = 0;
  static constexpr State stuck = 1;
  static constexpr State start = 2;

  struct Row {
    antlr4::dfa::DFAState *original = nullptr;
    bool endsToken = false;
    TokenKind kind = endOfFile;
    bool isSkipped = false;
    std::array<State, 256> onLatin1{};
    std::unordered_map<char32_t, State> onOthers;
  };

  /// Where a scan has got to.
  struct Cursor {
    std::u32string_view text;
    uint32_t offset = 0;
    /// Some of the offsets that were passed, and in what states.
    std::set<std::pair<uint32_t, State>> trail;

    bool hasBeenAt(uint32_t ahead, State state);
  };

  State stateFor(antlr4::dfa::DFAState *original);
  State step(State state, char32_t character);
  /// Moves past the longest token, and gives the state in which it ends.
  State takeLongest(Cursor &cursor);

  /// The simulator wants a stream, though only a predicate would read it.
  antlr4::ANTLRInputStream noInput;
  std::vector<antlr4::dfa::DFA> automata;
  antlr4::atn::PredictionContextCache contexts;
  std::vector<Row> rows;
  std::unordered_map<const antlr4::dfa::DFAState *, State> states;
};

} // namespace duck
