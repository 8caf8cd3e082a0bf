#include "frontend/recovery/Recogniser.h"

#include <algorithm>

namespace duck::recovery {

Recogniser::Recogniser(const Grammar &grammar, Forms forms) : network(grammar, forms) {
  stateFor({});
  Places first;
  addReachable({network.start, 0}, first);
  stateFor(std::move(first));
}

uint32_t Recogniser::push(uint32_t stack, uint32_t returnTo) {
  auto [entry, isNew] = stackNumbers.try_emplace({returnTo, stack}, stacks.size());
  if (isNew)
    stacks.push_back(entry->first);
  return entry->second;
}

// Follows the edges that take no token, and keeps the places that wait for one. The end of the
// program is kept too, so that its state is not empty.
void Recogniser::addReachable(Place place, Places &waiting) {
  auto [number, stack] = place;
  const TransitionNetwork::Node &node = network.nodes[number];
  if (node.endsRule && stack == 0)
    waiting.insert(place);
  else if (node.endsRule)
    addReachable(stacks[stack], waiting);
  for (const TransitionNetwork::Edge &edge : node.edges) {
    if (edge.tokens.empty())
      addReachable({edge.target, edge.returnTo ? push(stack, *edge.returnTo) : stack}, waiting);
    else
      waiting.insert(place);
  }
}

Recogniser::State Recogniser::stateFor(Places places) {
  auto [entry, isNew] = stateNumbers.try_emplace(std::move(places), states.size());
  if (isNew)
    states.push_back(&entry->first);
  return entry->second;
}

Recogniser::State Recogniser::advance(State state, TokenKind token) {
  auto [known, isNew] = transitions.try_emplace(uint64_t{state} << 16 | token);
  if (!isNew)
    return known->second;
  Places next;
  for (auto [number, stack] : *states[state])
    for (const TransitionNetwork::Edge &edge : network.nodes[number].edges)
      if (std::ranges::count(edge.tokens, token) != 0)
        addReachable({edge.target, stack}, next);
  return known->second = stateFor(std::move(next));
}

std::set<TokenKind> Recogniser::expected(State state) {
  std::set<TokenKind> tokens;
  for (auto [number, stack] : *states[state])
    for (const TransitionNetwork::Edge &edge : network.nodes[number].edges)
      tokens.insert(edge.tokens.begin(), edge.tokens.end());
  // A token can lead straight to a form that this dialect lacks.
  std::erase_if(tokens, [&](TokenKind token) { return advance(state, token) == rejected; });
  return tokens;
}

std::vector<std::string_view> Recogniser::enclosingRules(State state) const {
  std::optional<std::vector<std::string_view>> common;
  for (Place place : *states[state]) {
    std::vector<std::string_view> rules;
    for (;; place = stacks[place.second]) {
      rules.emplace_back(network.ruleNames[network.nodes[place.first].rule]);
      if (place.second == 0)
        break;
    }
    std::ranges::reverse(rules);
    if (common)
      rules.erase(std::ranges::mismatch(rules, *common).in1, rules.end());
    common = std::move(rules);
  }
  return common.value_or(std::vector<std::string_view>());
}

} // namespace duck::recovery
