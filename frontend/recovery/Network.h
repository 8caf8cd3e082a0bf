// A grammar as a recursive transition network: each rule is a graph, whose edges take a token or
// call another rule. ANTLR builds it from the .g4 file, and calls it the ATN. Only the edges
// that one dialect can take are kept.
#pragma once

#include "frontend/parse/Grammar.h"

namespace duck {

struct Network {
  Network(const Grammar &grammar, Forms forms);

  struct Edge {
    uint32_t target;
    /// Empty for an edge that takes no token.
    std::vector<TokenKind> tokens;
    /// For a call, where to go on when the rule ends.
    std::optional<uint32_t> returnTo;
  };
  struct Node {
    std::vector<Edge> edges;
    bool endsRule = false;
  };
  std::vector<Node> nodes;
  uint32_t start = 0;
};

} // namespace duck
