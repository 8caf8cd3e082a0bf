// These are the generator's three stacks; Generator.h explains them.
#pragma once

#include "frontend/ast/Ast.h"

namespace duck {

template <typename Item> class Stack {
public:
  void push(Item item) { items.push_back(item); }
  Item pop() {
    Item top = items.back();
    items.pop_back();
    return top;
  }
  /// Returns the items from the bottom up.
  const std::vector<Item> &contents() const { return items; }

private:
  std::vector<Item> items;
};

struct Stacks {
  Stack<ir::Operand> operands;
  Stack<ast::Operator> operators;
  /// This stack holds numbers of quadruples: jumps that wait for their target, and targets that
  /// wait for their jump.
  Stack<uint32_t> jumps;
};

} // namespace duck
