// An outline is a tree ready for printing: a list of its nodes, each before its children.
#pragma once

#include "frontend/source/Source.h"

namespace duck {

struct OutlineNode {
  size_t depth;
  std::string label;
  Span span;

  std::string indented() const { return std::string(2 * depth, ' ') + label; }
};

using Outline = std::vector<OutlineNode>;

inline std::string print(const Outline &outline) {
  std::string text;
  for (const OutlineNode &node : outline)
    text += node.indented() + "\n";
  return text;
}

} // namespace duck
