// One syntax tree for every language. Fields marked "checked" are filled in by the checker.
#pragma once

#include "frontend/ast/Outline.h"
#include "ir/Program.h"

#include <memory>
#include <optional>
#include <variant>

namespace duck::ast {

using ir::Type;

struct Name {
  /// Empty where the parser made up a name to get past a syntax error.
  std::string text;
  Span span;
};

struct Variable {
  Name name;
  Type type = Type::Int;
  std::vector<int64_t> dimensions;
  bool isConstant = false;
  /// Checked: its place among the globals, or among its function's locals.
  ir::Operand operand;
  /// Checked: the type of the values that it really holds; see NumberKinds.h.
  Type representation = Type::Void;

  bool isArray() const { return !dimensions.empty(); }
};

struct Expr;
struct Function;

/// Stands for an expression whose error has been reported.
struct Invalid {};

struct Literal {
  ir::Constant value;
};

/// A variable, or an element of an array.
struct Access {
  Name name;
  std::vector<Expr> indexes;
  /// Checked.
  const Variable *variable = nullptr;
};

struct Call {
  Name name;
  std::vector<Expr> arguments;
  /// Checked: one or the other.
  const Function *function = nullptr;
  std::optional<uint32_t> builtin;
};

struct Operator {
  ir::Opcode opcode;
  Span span;
  /// Checked: the type of its result.
  Type type = Type::Void;
};

/// `- - x`. The signs are Add and Subtract, the outermost first.
struct Signed {
  std::vector<Operator> signs;
  std::unique_ptr<Expr> operand;
};

/// `a + b - c`, which associates left. It is flat so that a long sum needs no deep recursion.
struct Chain {
  std::vector<Expr> operands;
  std::vector<Operator> operators;
};

/// `[1, 2, 3]`.
struct ArrayLiteral {
  std::vector<Expr> items;
};

struct Expr {
  Span span;
  std::variant<Invalid, Literal, Access, Call, Signed, Chain, ArrayLiteral> node;
  /// Checked. It stays empty after an error, which keeps that error from causing others.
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

/// `while`, `do` and `for`.
struct Loop {
  Block start;
  Expr condition;
  Block body;
  Block step;
  bool testsFirst = true;
};

/// Counts up to a limit, and includes it.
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
  /// Computed once, for all of them.
  std::optional<Expr> value;
};

struct Function {
  Name name;
  Type result = Type::Void;
  std::vector<Variable> parameters;
  std::vector<Declaration> locals;
  Block body;
  Span span;
  /// Checked, as for a variable.
  uint32_t index = 0;
  Type representation = Type::Void;
};

struct Program {
  Name name;
  std::vector<Declaration> globals;
  /// The last is the main program.
  std::vector<Function> functions;

  bool isMain(const Function &function) const { return &function == &functions.back(); }
};

/// For `std::visit`, with one lambda for each kind of node.
template <typename... Cases> struct Match : Cases... {
  using Cases::operator()...;
};
template <typename... Cases> Match(Cases...) -> Match<Cases...>;

/// For `--emit=ast`.
Outline outline(const Program &program);

} // namespace duck::ast
