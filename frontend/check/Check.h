// Semantic analysis resolves names, checks types and warns about likely mistakes.
#pragma once

#include "frontend/ast/Ast.h"
#include "frontend/diagnostics/Diagnostics.h"
#include "frontend/parse/Tokens.h"
#include "frontend/recovery/Damage.h"
#include "frontend/rules/Dialect.h"
#include "frontend/rules/Sheet.h"

namespace duck {

/// Resolves names and fills in types. `vocabulary` is the language's keywords, for suggestions.
void check(ast::Program &program, const Dialect &dialect,
           const std::vector<std::string> &vocabulary, const Damage &damage,
           Diagnostics &diagnostics);

/// Reports all that the sheet does not draw, in a program without syntax errors. The tokens are
/// those from which the program was parsed.
void checkSheet(const ast::Program &program, std::span<const Token> tokens, const Source &source,
                const Sheet &sheet, Diagnostics &diagnostics);

// The functions below take a program that was checked without errors.

/// Warns about unset and unused variables, unreachable code, and paths with no return.
void warnAboutFlow(const ast::Program &program, Diagnostics &diagnostics);

/// Warns about zero divisors, constant indexes out of range, and quotients that lose decimals.
void warnAboutValues(const ast::Program &program, const Dialect &dialect, Diagnostics &diagnostics);

} // namespace duck
