// These functions find every name in a checked tree, and the symbol that it stands for.
#pragma once

#include "frontend/ast/Ast.h"
#include "frontend/rules/Dialect.h"

namespace duck::lsp {

using Symbol = std::variant<const ast::Variable *, const ast::Function *, const ir::Builtin *>;

struct Occurrence {
  Span span;
  Symbol symbol;
};

/// Returns the declarations and the uses, in the order of the source.
std::vector<Occurrence> findOccurrences(const ast::Program &program);

/// Returns the name in the symbol's declaration, or null for a built-in.
const ast::Name *declaredName(Symbol symbol);

/// Returns the symbol's declaration, as the dialect would write it.
std::string signatureOf(Symbol symbol, const Dialect &dialect);

/// Returns the function's parameters, and then its other variables.
std::vector<const ast::Variable *> variablesOf(const ast::Function &function);

} // namespace duck::lsp
