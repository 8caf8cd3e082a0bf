#include "frontend/recovery/Network.h"

#include "frontend/parse/AntlrTokens.h"

namespace duck {

Network::Network(const Grammar &grammar) {
  using namespace antlr4::atn;
  const ATN &atn = grammar.idleParser().getATN();
  start = atn.ruleToStartState[0]->stateNumber;
  for (const ATNState *state : atn.states) {
    Node &node = nodes.emplace_back();
    node.endsRule = !state || dynamic_cast<const RuleStopState *>(state);
    if (node.endsRule)
      continue;
    for (const auto &transition : state->transitions) {
      Edge &edge = node.edges.emplace_back();
      edge.target = transition->target->stateNumber;
      if (const auto *call = dynamic_cast<const RuleTransition *>(&*transition))
        edge.returnTo = call->followState->stateNumber;
      for (ssize_t type : transition->label().toList())
        edge.tokens.push_back(kindFor(type));
    }
  }
}

} // namespace duck
