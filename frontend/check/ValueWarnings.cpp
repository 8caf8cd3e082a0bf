// These warnings are about what an expression computes: a division by zero, a constant index
// outside its array, and an int division whose truncated quotient becomes a float.
#include "frontend/ast/Walk.h"
#include "frontend/check/Check.h"
#include "ir/analysis/Interval.h"

#include <unordered_map>

namespace duck {
namespace {

using enum Message;

class ValueWarnings {
public:
  ValueWarnings(const Dialect &dialect, Diagnostics &diagnostics)
      : dialect(dialect), diagnostics(diagnostics) {}

  void run(const ast::Program &program) {
    inspect(program.globals);
    for (const ast::Function &function : program.functions)
      inspect(function.locals);
    ast::forEachExpr(program, [&](const ast::Expr &expr) {
      if (const auto *chain = expr.as<ast::Chain>())
        inspect(*chain);
      else if (const auto *access = expr.as<ast::Access>())
        inspect(*access);
      else if (const auto *call = expr.as<ast::Call>())
        inspect(*call);
    });
    for (const ast::Function &function : program.functions) {
      ast::forEachStatement(function.body, [&](const ast::Statement &statement) {
        if (const auto *assignment = statement.as<ast::Assignment>();
            assignment && assignment->target.type)
          inspectConversion(assignment->value, *assignment->target.type);
        if (const auto *exit = statement.as<ast::Return>(); exit && exit->value)
          inspectConversion(*exit->value, function.result);
      });
    }
  }

private:
  /// Returns the value of a literal, of a constant that was given one, or of int arithmetic on
  /// those. Returns null for any other expression.
  const ir::Constant *constantOf(const ast::Expr &expr) {
    if (const auto *access = expr.as<ast::Access>(); access && constants.contains(access->variable))
      return constants.at(access->variable);
    if (const auto *chain = expr.as<ast::Chain>()) {
      if (!folded.contains(chain))
        folded.emplace(chain, fold(*chain));
      const std::optional<ir::Constant> &value = folded[chain];
      return value ? &*value : nullptr;
    }
    const auto *literal = expr.as<ast::Literal>();
    return literal ? &literal->value : nullptr;
  }

  std::optional<ir::Constant> fold(const ast::Chain &chain) {
    ir::Interval result;
    for (size_t i = 0; i < chain.operands.size(); i++) {
      const ir::Constant *operand = constantOf(chain.operands[i]);
      if (!operand || operand->type != Type::Int)
        return std::nullopt;
      if (i == 0) {
        result = ir::Interval::of(*operand);
        continue;
      }
      const ast::Operator &operation = chain.operators[i - 1];
      if (!ir::isArithmetic(operation.opcode) || operation.type != Type::Int)
        return std::nullopt;
      ir::Outcome outcome = ir::calculate(operation.opcode, result, ir::Interval::of(*operand));
      if (outcome.mayOverflow || !outcome.range.isSingle())
        return std::nullopt;
      result = outcome.range;
    }
    return ir::Constant{Type::Int, result.low};
  }

  void inspect(const std::vector<ast::Declaration> &declarations) {
    for (const ast::Declaration &declaration : declarations) {
      if (!declaration.value)
        continue;
      const ast::Variable &variable = declaration.variables[0];
      inspectConversion(*declaration.value, variable.type);
      if (variable.isConstant)
        constants[&variable] = constantOf(*declaration.value);
    }
  }

  void inspectDivisor(const ast::Expr &divisor) {
    if (const ir::Constant *value = constantOf(divisor); value && value->bits == 0)
      diagnostics.warning(divisor.span, ZeroDivisor);
  }

  void inspect(const ast::Chain &chain) {
    for (size_t i = 0; i < chain.operators.size(); i++) {
      const ast::Operator &operation = chain.operators[i];
      if (operation.opcode == ir::Opcode::Divide)
        inspectDivisor(chain.operands[i + 1]);
      inspectConversion(chain.operands[i + 1], operation.type);
      if (i == 0)
        inspectConversion(chain.operands[0], operation.type);
      else if (operation.type == Type::Float && chain.operators[i - 1].type == Type::Int)
        warnOfQuotient(chain, i);
    }
  }

  void inspect(const ast::Access &access) {
    for (size_t i = 0; i < access.indexes.size(); i++) {
      int64_t size = access.variable->dimensions[i];
      if (const ir::Constant *index = constantOf(access.indexes[i]);
          index && (index->bits < 0 || index->bits >= size))
        diagnostics.warning(access.indexes[i].span, ConstantIndexOutside,
                            std::to_string(index->bits), access.name.text,
                            std::to_string(size - 1));
    }
  }

  void inspect(const ast::Call &call) {
    for (size_t i = 0; i < call.arguments.size(); i++) {
      if (!call.builtin) {
        inspectConversion(call.arguments[i], call.function->parameters[i].type);
        continue;
      }
      const ir::Builtin &builtin = ir::builtins()[*call.builtin];
      if (builtin.kind == ir::BuiltinKind::Remainder && i == 1)
        inspectDivisor(call.arguments[i]);
      // A program that rounds a quotient down wants it truncated anyway.
      if (builtin.kind != ir::BuiltinKind::RoundsDown)
        inspectConversion(call.arguments[i], ir::typeOf(builtin.parameters[i]));
    }
  }

  /// Warns if the value is a truncated quotient, and is converted to a float.
  void inspectConversion(const ast::Expr &value, Type type) {
    if (const auto *chain = value.as<ast::Chain>();
        chain && value.type == Type::Int && type == Type::Float)
      warnOfQuotient(*chain, chain->operators.size());
  }

  /// Warns of a truncated quotient in the chain's first `count` operators, whose int result becomes
  /// a float.
  void warnOfQuotient(const ast::Chain &chain, size_t count) {
    const ast::Operator &last = chain.operators[count - 1];
    if (dialect.mixesNumbers || !ir::isArithmetic(last.opcode))
      return;
    if (last.opcode != ir::Opcode::Divide) {
      // In `n - n / 10 * 10`, the truncation is the point.
      if (last.opcode != ir::Opcode::Multiply) {
        inspectConversion(chain.operands[count], Type::Float);
        inspectConversion(chain.operands[0], Type::Float);
      }
      return;
    }
    const ir::Constant *dividend = count == 1 ? constantOf(chain.operands[0]) : nullptr;
    const ir::Constant *divisor = constantOf(chain.operands[count]);
    if (divisor && (divisor->bits == 0 || divisor->bits == 1 || divisor->bits == -1 ||
                    (dividend && dividend->bits % divisor->bits == 0)))
      return;
    diagnostics.warning(last.span, TruncatedQuotient, dialect.nameOf(Type::Float))
        .fixes.push_back({diagnostics.text(HintKeepDecimals),
                          {{chain.operands[count - 1].span.after(), " * 1.0"}}});
  }

  const Dialect &dialect;
  Diagnostics &diagnostics;
  std::unordered_map<const ast::Variable *, const ir::Constant *> constants;
  /// Folded values are cached, so that nested divisors are not folded once for each level.
  std::unordered_map<const ast::Chain *, std::optional<ir::Constant>> folded;
};

} // namespace

void warnAboutValues(const ast::Program &program, const Dialect &dialect,
                     Diagnostics &diagnostics) {
  ValueWarnings(dialect, diagnostics).run(program);
}

} // namespace duck
