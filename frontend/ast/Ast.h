// The abstract syntax tree (AST) holds what a program says, without the way it was written.
// Keywords, parentheses and semicolons are gone, and the nesting of the nodes shows what belongs to
// what. So one tree serves every language, and `a = (b + 1) * 2;` is always:
//
//     Assignment
//       Access a
//       Chain *
//         Chain +
//           Access b
//           Literal 1
//         Literal 2
//
// An Access names a variable or an element. A Chain is a row of operators of one precedence, such
// as `a + b - c`. `--emit=ast` prints them as `variable` and `binary`.
//
// A builder makes the nodes. The checker then fills in the fields that depend on declarations, such
// as the type of each expression.
#pragma once

#include "frontend/ast/Outline.h"
#include "ir/Program.h"

#include <memory>
#include <optional>
#include <variant>

namespace duck::ast {

using ir::Type;

struct Name {
  /// The text is empty if error recovery made up the name to get past a syntax error.
  std::string text;
  Span span;
};

struct Variable {
  Name name;
  Type type = Type::Int;
  std::vector<int64_t> dimensions;
  bool isConstant = false;
  /// The checker sets this to the variable's place among the globals, or its function's locals.
  ir::Operand operand;
  /// The checker sets this to the type of the values that it really holds; see NumberKinds.h.
  Type representation = Type::Void;

  bool isArray() const { return !dimensions.empty(); }
};

struct Expr;
struct Function;

/// This node stands for an expression whose error has been reported.
struct Invalid {};

struct Literal {
  ir::Constant value;
};

/// An access names a variable, or an element of an array.
struct Access {
  Name name;
  std::vector<Expr> indexes;
  /// The checker links the name to its declaration.
  const Variable *variable = nullptr;
};

struct Call {
  Name name;
  std::vector<Expr> arguments;
  /// The checker sets one of these two, to say what is called.
  const Function *function = nullptr;
  std::optional<uint32_t> builtin;
};

struct Operator {
  ir::Opcode opcode;
  Span span;
  /// The checker sets this to the type of the result.
  Type type = Type::Void;
};

/// This is an operand with signs, as in `- - x`. They are Add and Subtract, the outermost first.
struct Signed {
  std::vector<Operator> signs;
  std::unique_ptr<Expr> operand;
};

/// A chain is a row of left-associative operators, as in `a + b - c`. It is flat so that a long sum
/// needs no deep recursion.
struct Chain {
  std::vector<Expr> operands;
  std::vector<Operator> operators;
};

/// An array literal is written `[1, 2, 3]`. Those of a matrix nest.
struct ArrayLiteral {
  std::vector<Expr> items;
};

struct Expr {
  Span span;
  std::variant<Invalid, Literal, Access, Call, Signed, Chain, ArrayLiteral> node;
  /// The checker sets the type. It stays empty after an error, so that no other error follows.
  std::optional<Type> type;

  template <typename Node> const Node *as() const { return std::get_if<Node>(&node); }
  template <typename Node> Node *as() { return std::get_if<Node>(&node); }
};

struct Statement;

struct Block {
  std::vector<Statement> statements;
  Span closingBrace;
};

struct Assignment {
  Expr target;
  Expr value;
};

struct ExpressionStatement {
  Expr value;
};

struct Return {
  std::optional<Expr> value;
};

struct Print {
  std::vector<Expr> items;
};

struct Read {
  std::vector<Expr> targets;
};

struct If {
  Expr condition;
  Block then;
  std::optional<Block> otherwise;
};

/// This node serves `while`, `do` and `for`. Only a `for` has a start and a step.
struct Loop {
  Block start;
  Expr condition;
  Block body;
  Block step;
  bool testsFirst = true;
};

/// A counted loop, as in `from i = 1 to n`, counts up to its limit and includes it.
struct CountedLoop {
  Assignment start;
  Expr limit;
  Block body;
};

struct Statement {
  Span span;
  std::variant<Assignment, ExpressionStatement, Return, Print, Read, If, Loop, CountedLoop> node;

  template <typename Node> const Node *as() const { return std::get_if<Node>(&node); }
};

struct Declaration {
  std::vector<Variable> variables;
  /// The initial value is computed once, for all the variables.
  std::optional<Expr> value;
};

struct Function {
  Name name;
  Type result = Type::Void;
  std::vector<Variable> parameters;
  std::vector<Declaration> locals;
  Block body;
  Span span;
  /// The checker sets the function's place in the program, and the type that it really returns.
  uint32_t index = 0;
  Type representation = Type::Void;
};

struct Program {
  Name name;
  std::vector<Declaration> globals;
  /// The last function is the main program.
  std::vector<Function> functions;

  bool isMain(const Function &function) const { return &function == &functions.back(); }
};

/// Match joins lambdas into one visitor for `std::visit`, with a lambda for each kind of node.
template <typename... Cases> struct Match : Cases... {
  using Cases::operator()...;
};
template <typename... Cases> Match(Cases...) -> Match<Cases...>;

/// Lists the tree's nodes as `--emit=ast` shows them.
Outline outline(const Program &program);

} // namespace duck::ast
