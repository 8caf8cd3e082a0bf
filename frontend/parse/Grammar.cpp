#include "frontend/parse/AntlrGrammar.h"

namespace duck {

std::optional<TokenKind> Grammar::kindOf(std::string_view name) const {
  auto entry = kinds.find(name);
  return entry == kinds.end() ? std::nullopt : std::optional(entry->second);
}

bool Grammar::hasFixedText(TokenKind kind) const {
  return !(names[kind].starts_with('<') && names[kind].ends_with('>'));
}

bool Grammar::isKeyword(TokenKind kind) const {
  return std::isalpha(static_cast<unsigned char>(names[kind][0])) != 0;
}

void Grammar::define(std::vector<std::string> tokenNames, Network network) {
  names = std::move(tokenNames);
  graph = std::move(network);
  for (size_t kind = 0; kind < names.size(); kind++) {
    kinds[names[kind]] = kind;
    if (hasFixedText(kind))
      fixedTexts.push_back(names[kind]);
  }
}

std::vector<std::string> tokenNamesOf(const antlr4::Parser &parser) {
  const antlr4::dfa::Vocabulary &vocabulary = parser.getVocabulary();
  std::vector<std::string> names = {"<EOF>"};
  for (size_t type = 1; type <= vocabulary.getMaxTokenType(); type++) {
    std::string quoted = vocabulary.getLiteralName(type);
    names.push_back(quoted.empty() ? "<" + vocabulary.getSymbolicName(type) + ">"
                                   : quoted.substr(1, quoted.size() - 2));
  }
  return names;
}

Network networkOf(const antlr4::Parser &parser) {
  using namespace antlr4::atn;
  const ATN &atn = parser.getATN();
  Network network;
  network.start = atn.ruleToStartState[0]->stateNumber;
  for (ATNState *state : atn.states) {
    Network::Node &node = network.nodes.emplace_back();
    node.endsRule = !state || state->getStateType() == ATNState::RULE_STOP;
    if (node.endsRule)
      continue;
    for (const Transition *transition : state->transitions) {
      Network::Edge &edge = node.edges.emplace_back();
      edge.target = transition->target->stateNumber;
      if (const auto *call = dynamic_cast<const RuleTransition *>(transition))
        edge.returnTo = call->followState->stateNumber;
      for (ssize_t type : transition->label().toList())
        edge.tokens.push_back(kindFor(type));
    }
  }
  return network;
}

} // namespace duck
