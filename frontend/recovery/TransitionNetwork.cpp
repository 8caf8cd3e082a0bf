#include "frontend/recovery/TransitionNetwork.h"

#include "frontend/parse/AntlrTokens.h"

namespace duck::recovery {

TransitionNetwork::TransitionNetwork(const Grammar &grammar, Forms forms) {
  using namespace antlr4::atn;
  std::unique_ptr<antlr4::Parser> parser = grammar.idleParser(forms);
  const ATN &atn = parser->getATN();
  start = atn.ruleToStartState[0]->stateNumber;
  ruleNames = parser->getRuleNames();
  for (const ATNState *state : atn.states) {
    Node &node = nodes.emplace_back();
    node.endsRule = !state || dynamic_cast<const RuleStopState *>(state);
    node.rule = state ? state->ruleIndex : 0;
    if (node.endsRule)
      continue;
    for (const auto &transition : state->transitions) {
      const auto *guard = dynamic_cast<const PredicateTransition *>(&*transition);
      if (guard && !guard->getPredicate()->eval(parser.get(), nullptr))
        continue;
      Edge edge = {static_cast<uint32_t>(transition->target->stateNumber)};
      if (const auto *call = dynamic_cast<const RuleTransition *>(&*transition))
        edge.returnTo = call->followState->stateNumber;
      for (ssize_t type : transition->label().toList())
        if (!grammar.lacks(kindFor(type)))
          edge.tokens.push_back(kindFor(type));
      if (!edge.tokens.empty() || transition->isEpsilon())
        node.edges.push_back(edge);
    }
  }
}

} // namespace duck::recovery
