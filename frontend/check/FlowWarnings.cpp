// These warnings depend on the order in which statements run: reads of unset variables, unreachable
// code, and functions that may end without a return. Unused variables are found here too.
//
// This is data-flow analysis on the syntax tree. One walk carries the variables that may have a
// value by now, and learns from each statement whether the run can go on past it.
//
//     if (c > 0) { a = 1; }
//     print(a);       no warning: a may have a value
//     print(b);       a warning: nothing that can run before this assigns b
//     return;
//     print(c);       a warning: unreachable
//
// ir/analysis/DefiniteAssignment.h asks the opposite, what must have a value, since it may only
// drop a check that cannot fail. A warning that may be wrong is noise, so here a read must be
// surely unset.
#include "frontend/ast/Walk.h"
#include "frontend/check/Check.h"
#include "frontend/check/Exhaustiveness.h"

#include <algorithm>

namespace duck {
namespace {

using enum Message;
using Variables = std::unordered_set<const ast::Variable *>;

const ast::Variable *variableOf(const ast::Expr &target) {
  return std::get<ast::Access>(target.node).variable;
}

/// `total = total + 1` cannot be what first gives `total` a value.
bool needsItself(const ast::Assignment &assignment) {
  bool found = false;
  ast::forEachExpr(assignment.value, [&](const ast::Expr &expr) {
    const auto *access = expr.as<ast::Access>();
    found |=
        access && access->variable == variableOf(assignment.target) && !access->variable->isArray();
  });
  return found;
}

void addAssigned(const ast::Statement &statement, Variables &assigned) {
  const auto *counted = statement.as<ast::CountedLoop>();
  if (const auto *node = counted ? &counted->start : statement.as<ast::Assignment>();
      node && !needsItself(*node))
    assigned.insert(variableOf(node->target));
  if (const auto *read = statement.as<ast::Read>())
    for (const ast::Expr &target : read->targets)
      assigned.insert(variableOf(target));
}

void addAssigned(const ast::Block &block, Variables &assigned) {
  ast::forEachStatement(block, [&](const ast::Statement &each) { addAssigned(each, assigned); });
}

/// Recognises a true literal, and a true comparison of two int literals such as `1 == 1`.
bool isAlwaysTrue(const ast::Expr &condition) {
  if (const auto *literal = condition.as<ast::Literal>())
    return literal->value.bits != 0;
  const auto *chain = condition.as<ast::Chain>();
  if (!chain || chain->operands.size() != 2)
    return false;
  const auto *left = chain->operands[0].as<ast::Literal>();
  const auto *right = chain->operands[1].as<ast::Literal>();
  if (!left || !right || left->value.type != Type::Int || right->value.type != Type::Int)
    return false;
  ir::Opcode opcode = chain->operators[0].opcode;
  return (opcode == ir::Opcode::Equal && left->value == right->value) ||
         (opcode == ir::Opcode::Less && left->value < right->value) ||
         (opcode == ir::Opcode::Greater && left->value > right->value);
}

class FlowWarnings {
public:
  FlowWarnings(const ast::Program &program, Diagnostics &diagnostics)
      : program(program), diagnostics(diagnostics) {}

  void run() {
    warnAboutUnused();
    // A function can run at any time. So the main program is followed first, knowing what the
    // functions assign, and then the functions, knowing what it assigns too.
    for (const ast::Function &function : program.functions)
      if (!program.isMain(function))
        ast::forEachStatement(function.body,
                              [&](const ast::Statement &each) { addAssigned(each, assigned); });
    std::erase_if(assigned, [](const ast::Variable *each) { return !each->operand.isGlobal(); });
    follow(program.globals);
    follow(program.functions.back());
    for (const ast::Function &function : program.functions)
      if (!program.isMain(function))
        follow(function);
  }

private:
  void warnAboutUnused() {
    Variables used;
    ast::forEachExpr(program, [&](const ast::Expr &expr) {
      if (const auto *access = expr.as<ast::Access>())
        used.insert(access->variable);
    });
    auto warn = [&](const ast::Variable &variable) {
      if (!used.contains(&variable))
        diagnostics.warning(variable.name.span, UnusedVariable, variable.name.text);
    };
    ast::forEachVariable(program.globals, warn);
    for (const ast::Function &function : program.functions)
      ast::forEachVariable(function.locals, warn);
  }

  void follow(const std::vector<ast::Declaration> &declarations) {
    for (const ast::Declaration &declaration : declarations) {
      if (!declaration.value)
        continue;
      read(*declaration.value);
      for (const ast::Variable &variable : declaration.variables)
        assigned.insert(&variable);
    }
  }

  void follow(const ast::Function &function) {
    for (const ast::Variable &parameter : function.parameters)
      assigned.insert(&parameter);
    follow(function.locals);
    if (!follow(function.body) || function.result == Type::Void)
      return;
    // What passed -Werror in duckc 0.1 must still pass, and that saw no slight gap.
    if (Coverage coverage = findCoverage(function); coverage != Coverage::Whole)
      diagnostics.warning(function.body.closingBrace, MayReachEnd, function.name.text)
          .staysWarning = coverage == Coverage::SlightGap;
  }

  void read(const ast::Expr &expr) {
    const auto *call = expr.as<ast::Call>();
    ast::forEachChild(expr, [&](const ast::Expr &child) {
      // Passing a whole array to a function reads none of its elements.
      if (!call || call->builtin || child.type)
        read(child);
    });
    // Marking the variable as assigned keeps the warning to one for each variable.
    if (const auto *access = expr.as<ast::Access>();
        access && assigned.insert(access->variable).second)
      diagnostics.warning(access->name.span, CertainlyUnset, access->name.text);
  }

  void follow(const ast::Assignment &assignment) {
    ast::forEachChild(assignment.target, [&](const ast::Expr &index) { read(index); });
    read(assignment.value);
    assigned.insert(variableOf(assignment.target));
  }

  /// This and the two functions below return whether the run can go on to what follows.
  bool follow(const ast::Block &block) {
    bool goesOn = true;
    for (const ast::Statement &statement : block.statements) {
      if (!goesOn) {
        diagnostics.warning(statement.span, Unreachable);
        break;
      }
      goesOn = follow(statement);
    }
    return goesOn;
  }

  /// A later iteration of a loop sees all that its body assigns.
  bool followBody(const ast::Block &body, const ast::Block &step) {
    // The outermost loop adds what the inner ones assign too, so no body is scanned twice.
    if (loopDepth++ == 0) {
      addAssigned(body, assigned);
      addAssigned(step, assigned);
    }
    bool goesOn = follow(body) && follow(step);
    loopDepth--;
    return goesOn;
  }

  bool follow(const ast::Statement &statement) {
    if (const auto *assignment = statement.as<ast::Assignment>()) {
      follow(*assignment);
    } else if (statement.as<ast::Read>()) {
      addAssigned(statement, assigned);
    } else if (const auto *branch = statement.as<ast::If>()) {
      read(branch->condition);
      bool thenGoesOn = follow(branch->then);
      return !branch->otherwise || follow(*branch->otherwise) || thenGoesOn;
    } else if (const auto *loop = statement.as<ast::Loop>()) {
      follow(loop->start);
      if (loop->testsFirst)
        read(loop->condition);
      bool bodyGoesOn = followBody(loop->body, loop->step);
      read(loop->condition);
      return (loop->testsFirst || bodyGoesOn) && !isAlwaysTrue(loop->condition);
    } else if (const auto *counted = statement.as<ast::CountedLoop>()) {
      follow(counted->start);
      read(counted->limit);
      followBody(counted->body, {});
    } else {
      ast::forEachChild(statement, [&](const ast::Expr &expr) { read(expr); });
    }
    return !statement.as<ast::Return>();
  }

  const ast::Program &program;
  Diagnostics &diagnostics;
  /// These variables may have a value by now.
  Variables assigned;
  int loopDepth = 0;
};

} // namespace

void warnAboutFlow(const ast::Program &program, Diagnostics &diagnostics) {
  FlowWarnings(program, diagnostics).run();
}

} // namespace duck
