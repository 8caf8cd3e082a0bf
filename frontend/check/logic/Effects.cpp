// These warnings find statements that change nothing, and recursion that never stops.
#include "frontend/check/logic/Logic.h"

#include <algorithm>
#include <unordered_map>
#include <unordered_set>

namespace duck::logic {
namespace {

using enum Message;

using Functions = std::unordered_set<const ast::Function *>;

/// Returns the functions that print, read, draw or store to a global, and those that call them.
Functions findFunctionsWithEffects(const ast::Program &program) {
  std::vector<const ast::Function *> pending;
  std::unordered_map<const ast::Function *, std::vector<const ast::Function *>> callers;
  for (const ast::Function &function : program.functions) {
    bool hasEffects = false;
    auto look = [&](const ast::Expr &expr) {
      if (const auto *call = expr.as<ast::Call>(); call && call->function)
        callers[call->function].push_back(&function);
      else if (call && call->builtin)
        hasEffects |= ir::builtins()[*call->builtin].kind == ir::BuiltinKind::HasSideEffects;
    };
    for (const ast::Declaration &declaration : function.locals)
      if (declaration.value)
        ast::forEachExpr(*declaration.value, look);
    ast::forEachStatement(function.body, [&](const ast::Statement &statement) {
      hasEffects |= statement.as<ast::Print>() || statement.as<ast::Read>();
      forEachStored(statement, [&](const ast::Variable *variable) {
        hasEffects |= variable->operand.isGlobal();
      });
      ast::forEachChild(statement, [&](const ast::Expr &expr) { ast::forEachExpr(expr, look); });
    });
    if (hasEffects)
      pending.push_back(&function);
  }
  Functions found;
  while (!pending.empty()) {
    const ast::Function *function = pending.back();
    pending.pop_back();
    if (found.insert(function).second)
      pending.insert(pending.end(), callers[function].begin(), callers[function].end());
  }
  return found;
}

void inspect(const ast::ExpressionStatement &statement, const Functions &withEffects,
             const Source &source, Diagnostics &diagnostics) {
  const ast::Expr &value = statement.value;
  if (const auto *call = value.as<ast::Call>(); call && call->function &&
                                                call->function->result != ir::Type::Void &&
                                                !withEffects.contains(call->function))
    guess(diagnostics, value.span, ResultDropped, call->name.text);
  std::optional<Comparison> comparison = comparisonIn(value);
  if (comparison && comparison->left->as<ast::Access>()) {
    Span sign = comparison->operatorSpan;
    // PSeInt's `a <- 5` reads as `a < -5`.
    bool isArrow = source.text().substr(sign.begin, 2) == U"<-";
    if (isArrow || comparison->opcode == ir::Opcode::Equal) {
      sign.end = sign.begin + 2;
      guess(diagnostics, sign, ComparesOnly, source.utf8(sign))
          .fixes.push_back(diagnostics.replacing(sign, "="));
      return;
    }
  }
  if (!hasSideEffects(value))
    guess(diagnostics, value.span, NoEffect);
}

const ast::Expr *findCallTo(const ast::Function &function, const ast::Expr &whole) {
  const ast::Expr *found = nullptr;
  ast::forEachExpr(whole, [&](const ast::Expr &expr) {
    if (!found && expr.as<ast::Call>() && expr.as<ast::Call>()->function == &function)
      found = &expr;
  });
  return found;
}

/// Returns a recursive call, if every path through the block comes to one.
const ast::Expr *unavoidableCall(const ast::Function &function, const ast::Block &block) {
  for (const ast::Statement &statement : block.statements) {
    const ast::Expr *call = nullptr;
    const auto *loop = statement.as<ast::Loop>();
    if (!loop || loop->testsFirst)
      ast::forEachChild(statement, [&](const ast::Expr &expr) {
        call = call ? call : findCallTo(function, expr);
      });
    if (const auto *branch = statement.as<ast::If>();
        !call && branch && branch->otherwise && unavoidableCall(function, *branch->otherwise))
      call = unavoidableCall(function, branch->then);
    bool mayLeave = statement.as<ast::Return>() != nullptr;
    ast::forEachBlock(statement, [&](const ast::Block &inner) {
      ast::forEachStatement(inner, [&](const ast::Statement &each) {
        mayLeave |= each.as<ast::Return>() != nullptr;
      });
    });
    if (call || mayLeave)
      return call;
  }
  return nullptr;
}

/// Returns a recursive call that passes the function's own parameters, if nothing else could make
/// the next activation take another path.
const ast::Expr *unchangedCall(const ast::Function &function) {
  const ast::Expr *found = nullptr;
  bool mayDiffer = function.parameters.empty();
  auto isParameter = [&](const ast::Variable *variable) {
    return !variable->operand.isGlobal() && variable->operand.index < function.parameters.size();
  };
  auto look = [&](const ast::Expr &expr) {
    const auto *call = expr.as<ast::Call>();
    auto passes = [](const ast::Expr &argument, const ast::Variable &parameter) {
      return variableIn(argument) == &parameter;
    };
    if (call && call->function == &function && !found &&
        std::ranges::equal(call->arguments, function.parameters, passes))
      found = &expr;
    mayDiffer |= call && call->builtin && hasSideEffects(expr) && expr.type != ir::Type::Void;
    mayDiffer |= call && call->function && call->function != &function;
    mayDiffer |= expr.as<ast::Access>() && expr.as<ast::Access>()->variable->operand.isGlobal();
  };
  ast::forEachStatement(function.body, [&](const ast::Statement &statement) {
    mayDiffer |= statement.as<ast::Read>() != nullptr;
    forEachStored(statement,
                  [&](const ast::Variable *variable) { mayDiffer |= isParameter(variable); });
    ast::forEachChild(statement, [&](const ast::Expr &expr) { ast::forEachExpr(expr, look); });
  });
  for (const ast::Declaration &declaration : function.locals)
    if (declaration.value)
      ast::forEachExpr(*declaration.value, look);
  return mayDiffer ? nullptr : found;
}

} // namespace

void warnAboutEffects(const ast::Program &program, const Source &source, Diagnostics &diagnostics) {
  const Functions withEffects = findFunctionsWithEffects(program);
  for (const ast::Function &function : program.functions) {
    ast::forEachStatement(function.body, [&](const ast::Statement &statement) {
      if (const auto *expression = statement.as<ast::ExpressionStatement>())
        inspect(*expression, withEffects, source, diagnostics);
      else if (const auto *assignment = statement.as<ast::Assignment>();
               assignment && areSame(assignment->target, assignment->value) &&
               !hasSideEffects(assignment->value))
        guess(diagnostics, assignment->target.span.through(assignment->value.span), SelfAssignment,
              source.utf8(assignment->target.span));
    });
    if (program.isMain(function))
      continue;
    if (const ast::Expr *call = unavoidableCall(function, function.body))
      guess(diagnostics, call->span, AlwaysRecurses, function.name.text);
    else if (const ast::Expr *same = unchangedCall(function))
      guess(diagnostics, same->span, RecursesUnchanged, function.name.text);
  }
}

} // namespace duck::logic
