// The checker does the semantic analysis of every language. The parser has shown that a program is
// well formed, and the checker finds out whether it makes sense. One walk over the tree links each
// name to its declaration, through the symbol tables, and gives each expression a type, from the
// leaves up. For `n = n * 1.5;` in BabyDuck:
//
//     n               is looked up among the locals, then the globals: an int
//     n * 1.5         the semantic cube says that int * float is a float
//     n = n * 1.5     the dialect does not convert a float to an int: an error
//
// An expression with an error has no type, and whatever contains it keeps quiet. So the checker
// goes on after a mistake, and reports it only once. All that differs between the languages comes
// from the Dialect. The members are spread over the files of this folder.
#pragma once

#include "frontend/check/Check.h"

#include <unordered_map>

namespace duck {

class Checker {
public:
  Checker(ast::Program &program, const Dialect &dialect, const std::vector<std::string> &vocabulary,
          const Damage &damage, Diagnostics &diagnostics)
      : program(program), dialect(dialect), vocabulary(vocabulary), damage(damage),
        diagnostics(diagnostics) {}

  void run();

private:
  using Scope = std::unordered_map<std::string_view, const ast::Variable *>;

  // Checker.cpp checks declarations and statements.
  void checkDeclarations(std::vector<ast::Declaration> &declarations, bool areGlobal);
  void checkDimensions(const ast::Variable &variable);
  void checkFunction(ast::Function &checked);
  void checkBlock(ast::Block &block);
  void checkStatement(ast::Statement &statement);
  void checkAssignment(ast::Assignment &assignment);
  /// Checks a literal such as `[[1, 2], [3, 4]]` against the array's dimensions from `depth` on.
  void checkArrayLiteral(ast::Expr &value, const ast::Variable &array, size_t depth);
  /// Checks a value, and that the dialect lets it go into that variable or its elements.
  void checkStored(ast::Expr &value, const ast::Variable &variable);
  void checkReturn(ast::Return &statement, Span span);
  void checkCondition(ast::Expr &condition);
  void checkCountedLoop(ast::CountedLoop &loop);

  // Names.cpp fills the symbol tables, and looks names up in them.
  enum class Place : uint8_t { Global, Parameter, Local };
  void declare(ast::Variable &variable, Place place);
  void declareFunctions();
  const ast::Variable *lookUp(const std::string &name) const;
  std::optional<uint32_t> findInLibrary(const ast::Name &name) const;
  void resolve(ast::Access &access);
  void resolve(ast::Call &call);
  bool shouldReportUnknown(const ast::Name &name);
  void noteDeclaration(Diagnostic &diagnostic, const ast::Name &declared) const;
  /// A declaration with a syntax error may not say what the user meant.
  bool isDoubtful(const ast::Name &declared) const { return diagnostics.isIgnored(declared.span); }

  // UndeclaredNames.cpp reports a name that is not declared, and guesses what was meant.
  struct Uses;
  void reportUnknown(const ast::Access &access);
  void reportUnknown(const ast::Call &call);
  void reportFunctionAsVariable(const ast::Name &name, const ast::Function &named,
                                const ast::Assignment *store);
  bool explainAsKeyword(Diagnostic &error, const ast::Name &name, const Uses &uses) const;
  void suggest(Diagnostic &diagnostic, const ast::Name &name, bool wantsFunction);

  // SuggestedDeclarations.cpp works out the declaration that such a name needs.
  Uses usesOf(const ast::Name &name) const;
  void noteNeeds(const ast::Expr &expr, const ast::Name &name, Uses &uses) const;
  std::optional<Type> guessType(const ast::Expr &expr, const ast::Name &undeclared) const;
  /// Returns whether the dialect has variables of that type.
  bool canDeclare(Type type) const;
  void suggestDeclaration(Diagnostic &error, const ast::Name &name, const Uses &uses) const;

  // Expressions.cpp finds the types of expressions.
  /// Checks an expression that must give one value.
  std::optional<Type> checkValue(ast::Expr &expr);
  std::optional<Type> checkAccess(ast::Access &access, Span span);
  std::optional<Type> checkOperator(ast::Operator &operation, Type left, Span leftSpan, Type right,
                                    Span rightSpan);
  std::optional<Type> checkSigned(ast::Signed &node);
  std::optional<Type> checkChain(ast::Chain &chain);
  void checkPrinted(ast::Expr &item);
  /// Adds advice to a diagnostic about a value that does not convert. `retyping` tells how to
  /// change the destination's declaration, for where the value is best left as it is.
  void explainConversion(Diagnostic &diagnostic, const ast::Expr &value, Type to,
                         const std::string &retyping) const;

  // Calls.cpp checks calls and their arguments.
  std::optional<Type> checkCall(ast::Call &call, Span span);
  bool checkArgumentCount(const ast::Call &call, Span span, size_t wanted);
  void checkArgument(ast::Expr &argument, const ast::Variable &parameter);
  void checkBuiltinArguments(ast::Call &call);
  void checkColor(ast::Expr &argument);
  /// Returns the whole array that an argument names, or null after an error. If the argument is a
  /// valid value but no array, that error is `otherwise`.
  const ast::Variable *checkArrayArgument(ast::Expr &argument, const Diagnostic &otherwise);

  ast::Program &program;
  const Dialect &dialect;
  const std::vector<std::string> &vocabulary;
  const Damage &damage;
  Diagnostics &diagnostics;

  /// These are the symbol tables. Blocks declare nothing, so two scopes do, with no stack of them.
  Scope globals, locals;
  std::unordered_map<std::string_view, const ast::Function *> functions;
  uint32_t globalCount = 0;
  uint32_t localCount = 0;
  /// This is the function being checked, or null while the globals are.
  const ast::Function *function = nullptr;
  /// An unknown name is reported once in each function.
  std::unordered_set<std::string> unknownNames;
};

/// Returns the array's name with its dimensions, as in `m[3][4]`.
std::string spellWithShape(const ast::Variable &array);

} // namespace duck
