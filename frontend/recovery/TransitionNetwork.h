// In a recursive transition network, each rule of a grammar is a graph, whose edges take a token or
// call another rule. ANTLR builds it from the .g4 file, and calls it the ATN. Only the edges
// that one dialect can take are kept.
#pragma once

#include "frontend/parse/Grammar.h"

namespace duck::recovery {

struct TransitionNetwork {
  TransitionNetwork(const Grammar &grammar, Forms forms);

  struct Edge {
    uint32_t target;
    /// The edge takes any one of these tokens, or none if the list is empty.
    std::vector<TokenKind> tokens;
    /// An edge that calls a rule goes on at this node when that rule ends.
    std::optional<uint32_t> returnTo;
  };
  struct Node {
    std::vector<Edge> edges;
    bool endsRule = false;
    /// The node belongs to this entry of `ruleNames`.
    uint32_t rule = 0;
  };
  std::vector<Node> nodes;
  std::vector<std::string> ruleNames;
  uint32_t start = 0;
};

} // namespace duck::recovery
