#include "frontend/check/NumberKinds.h"

#include "frontend/ast/Walk.h"

#include <unordered_map>

namespace duck {
namespace {

using ir::Type;

/// The graph has a node for each variable, result and operation, and an edge wherever a value
/// flows. Two facts spread along the edges. A node can be a float if any input can. It can be an
/// int if any input can, or for an operation, if both can.
class KindGraph {
public:
  explicit KindGraph(ast::Program &program) : program(program) {}

  void run() {
    connect(program.globals);
    for (const ast::Function &function : program.functions) {
      connect(function.locals);
      ast::forEachStatement(function.body,
                            [&](const ast::Statement &each) { connect(each, function); });
    }
    spread(anInt, &Node::intsNeeded);
    spread(aFloat, &Node::floatsNeeded);

    auto decide = [&](ast::Variable &variable) { represent(&variable, variable.representation); };
    ast::forEachVariable(program.globals, decide);
    for (ast::Function &function : program.functions) {
      represent(&function, function.representation);
      for (ast::Variable &parameter : function.parameters)
        decide(parameter);
      ast::forEachVariable(function.locals, decide);
    }
  }

private:
  struct Node {
    /// These count how many more inputs must be able to be an int, or a float, before this node
    /// can.
    int intsNeeded = 1;
    int floatsNeeded = 1;
    std::vector<size_t> outputs;
  };
  /// The facts start from these two nodes, which also stand for any value whose kind is fixed.
  static constexpr size_t anInt = 0;
  static constexpr size_t aFloat = 1;

  size_t nodeOf(const void *declaration) {
    auto [entry, isNew] = declared.try_emplace(declaration, nodes.size());
    if (isNew)
      nodes.emplace_back();
    return entry->second;
  }

  void flow(size_t from, const void *declaration) {
    size_t to = nodeOf(declaration);
    nodes[from].outputs.push_back(to);
  }

  size_t combine(ir::Opcode opcode, size_t left, size_t right) {
    if (opcode == ir::Opcode::Divide)
      return aFloat;
    if (!ir::isArithmetic(opcode))
      return anInt;
    nodes[left].outputs.push_back(nodes.size());
    nodes[right].outputs.push_back(nodes.size());
    nodes.push_back({.intsNeeded = 2});
    return nodes.size() - 1;
  }

  /// Returns the node of an expression's value, and connects the arguments of any calls inside it.
  size_t valueOf(const ast::Expr &expr) {
    if (const auto *access = expr.as<ast::Access>())
      return nodeOf(access->variable);
    if (const auto *node = expr.as<ast::Signed>())
      return valueOf(*node->operand);
    if (const auto *chain = expr.as<ast::Chain>()) {
      size_t result = valueOf(chain->operands[0]);
      for (size_t i = 0; i < chain->operators.size(); i++)
        result = combine(chain->operators[i].opcode, result, valueOf(chain->operands[i + 1]));
      return result;
    }
    if (const auto *call = expr.as<ast::Call>()) {
      for (size_t i = 0; i < call->arguments.size(); i++)
        if (size_t argument = valueOf(call->arguments[i]); call->function)
          flow(argument, &call->function->parameters[i]);
      return call->function ? nodeOf(call->function) : aFloat;
    }
    return expr.type == Type::Float ? aFloat : anInt;
  }

  void connect(const std::vector<ast::Declaration> &declarations) {
    for (const ast::Declaration &declaration : declarations) {
      if (!declaration.value)
        continue;
      size_t value = valueOf(*declaration.value);
      for (const ast::Variable &variable : declaration.variables)
        flow(value, &variable);
    }
  }

  void connect(const ast::Statement &statement, const ast::Function &function) {
    auto variableOf = [](const ast::Expr &target) {
      return std::get<ast::Access>(target.node).variable;
    };
    const auto *counted = statement.as<ast::CountedLoop>();
    const auto *exit = statement.as<ast::Return>();
    if (const auto *assignment = counted ? &counted->start : statement.as<ast::Assignment>()) {
      flow(valueOf(assignment->value), variableOf(assignment->target));
      if (counted)
        valueOf(counted->limit);
    } else if (exit && exit->value) {
      flow(valueOf(*exit->value), &function);
    } else if (const auto *read = statement.as<ast::Read>()) {
      for (const ast::Expr &target : read->targets)
        flow(target.type == Type::Float ? aFloat : anInt, variableOf(target));
    } else {
      ast::forEachChild(statement, [&](const ast::Expr &expr) { valueOf(expr); });
    }
  }

  /// Spreads one fact with a worklist. A node joins the list when its count reaches zero, which
  /// happens only once.
  void spread(size_t origin, int Node::*needed) {
    for (std::vector<size_t> pending = {origin}; !pending.empty();) {
      size_t node = pending.back();
      pending.pop_back();
      for (size_t output : nodes[node].outputs)
        if (--(nodes[output].*needed) == 0)
          pending.push_back(output);
    }
  }

  /// A variable or function that never gets a value keeps its declared type.
  void represent(const void *declaration, Type &representation) {
    if (representation != Type::Int && representation != Type::Float)
      return;
    const Node &node = nodes[nodeOf(declaration)];
    bool canBeInt = node.intsNeeded <= 0;
    bool canBeFloat = node.floatsNeeded <= 0;
    if (canBeInt || canBeFloat)
      representation = !canBeFloat ? Type::Int : !canBeInt ? Type::Float : Type::Mixed;
  }

  ast::Program &program;
  std::vector<Node> nodes = std::vector<Node>(2);
  std::unordered_map<const void *, size_t> declared;
};

} // namespace

void inferNumberKinds(ast::Program &program) { KindGraph(program).run(); }

} // namespace duck
