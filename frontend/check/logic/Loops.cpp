// These warnings find loops that never run, never end, or index past their array. A simple constant
// propagation walks each function with the few variables whose values are plain to see, as after
// `i = 0;`. It asks of each loop how it starts, what changes in it, and where that leads.
#include "frontend/check/logic/Logic.h"

#include <cmath>
#include <map>
#include <unordered_map>

namespace duck::logic {
namespace {

using enum Message;
using ir::Opcode;
using KnownValues = std::map<const ast::Variable *, long double>;

/// The number of known values is limited, because each block gets a copy of them.
constexpr size_t maxKnown = 32;

/// This records what a loop, or any other statement, may do.
struct Changes {
  /// This maps each variable to the statements that store to it.
  std::unordered_map<const ast::Variable *, std::vector<const ast::Statement *>> stores;
  bool calls = false;
  bool returns = false;

  void add(const ast::Statement &statement) {
    forEachStored(statement,
                  [&](const ast::Variable *variable) { stores[variable].push_back(&statement); });
    ast::forEachChild(statement, [&](const ast::Expr &expr) { calls |= hasSideEffects(expr); });
    returns |= statement.as<ast::Return>() != nullptr;
  }
  void add(const ast::Block &block) {
    ast::forEachStatement(block, [&](const ast::Statement &each) { add(each); });
  }
};

/// Returns the constant that the expression adds to the variable: 2 for `i + 2`, and 0 for `i`.
std::optional<long double> offsetFrom(const ast::Variable *variable, const ast::Expr &expr) {
  if (variableIn(expr) == variable)
    return 0;
  const auto *chain = expr.as<ast::Chain>();
  if (!chain || chain->operands.size() != 2 || variableIn(chain->operands[0]) != variable)
    return std::nullopt;
  std::optional<long double> amount = numberIn(chain->operands[1]);
  Opcode opcode = chain->operators[0].opcode;
  return amount && opcode == Opcode::Subtract ? -*amount
         : opcode == Opcode::Add              ? amount
                                              : std::nullopt;
}

class Loops {
public:
  explicit Loops(Diagnostics &diagnostics) : diagnostics(diagnostics) {}

  void run(const ast::Program &program) {
    for (const ast::Function &function : program.functions)
      if (!program.isMain(function))
        inFunctions.add(function.body);
    for (const ast::Function &function : program.functions) {
      KnownValues known;
      for (const ast::Declaration &each : program.globals | std::views::take(maxKnown))
        if (each.value && (each.variables[0].isConstant || program.isMain(function)))
          declare(each, known);
      // A later declaration's value could call a function that changes an earlier variable.
      if (program.globals.size() > maxKnown)
        forget({.calls = true}, known);
      for (const ast::Declaration &each : function.locals)
        if (each.value)
          declare(each, known);
      walk(function.body, known);
    }
  }

private:
  bool mayChange(const ast::Variable *variable, const Changes &changes) const {
    return changes.stores.contains(variable) ||
           (changes.calls && variable->operand.isGlobal() && inFunctions.stores.contains(variable));
  }

  void forget(const Changes &changes, KnownValues &known) const {
    std::erase_if(known, [&](const auto &entry) { return mayChange(entry.first, changes); });
  }

  static std::optional<long double> valueOf(const ast::Expr &expr, const KnownValues &known) {
    auto found = known.find(variableIn(expr));
    return found != known.end() ? found->second : numberIn(expr);
  }

  static void learn(const ast::Variable *variable, const ast::Expr &value, KnownValues &known) {
    // A conversion could change the number.
    if (std::optional<long double> number = valueOf(value, known);
        number && variable && known.size() < maxKnown &&
        (value.type == variable->type || variable->type == ir::Type::Float))
      known[variable] = *number;
  }

  void declare(const ast::Declaration &declaration, KnownValues &known) const {
    forget({.calls = hasSideEffects(*declaration.value)}, known);
    for (const ast::Variable &variable : declaration.variables)
      learn(&variable, *declaration.value, known);
  }

  void walk(const ast::Block &block, KnownValues &known) {
    for (const ast::Statement &statement : block.statements) {
      const auto *loop = statement.as<ast::Loop>();
      Changes changes;
      if (loop) {
        walk(loop->start, known);
        changes.add(loop->body);
        changes.add(loop->step);
      }
      changes.add(statement);
      if (const auto *counted = statement.as<ast::CountedLoop>()) {
        inspect(*counted, known);
        changes.add(counted->body);
      } else if (loop) {
        inspect(*loop, changes, known);
      }
      forget(changes, known);
      const KnownValues before = statement.as<ast::Assignment>() ? KnownValues() : known;
      ast::forEachBlock(statement, [&](const ast::Block &inner) {
        if (loop && &inner == &loop->start)
          return;
        KnownValues inside = before;
        walk(inner, inside);
        std::erase_if(known, [&](const auto &entry) {
          return !inside.contains(entry.first) || inside[entry.first] != entry.second;
        });
      });
      if (const auto *assignment = statement.as<ast::Assignment>())
        learn(variableIn(assignment->target), assignment->value, known);
    }
  }

  void inspect(const ast::CountedLoop &loop, const KnownValues &known) {
    std::optional<long double> first = valueOf(loop.start.value, known);
    std::optional<long double> last = numberIn(loop.limit);
    if (first && last && *first > *last)
      guess(diagnostics, loop.start.target.span.through(loop.limit.span), CountsOnlyUp);
  }

  void inspect(const ast::Loop &loop, const Changes &changes, const KnownValues &known) {
    bool hasVariable = false;
    bool isConditionInvariant = !hasSideEffects(loop.condition);
    ast::forEachExpr(loop.condition, [&](const ast::Expr &expr) {
      if (const auto *access = expr.as<ast::Access>()) {
        hasVariable |= !access->variable->isConstant;
        isConditionInvariant &= !mayChange(access->variable, changes);
      }
    });
    std::optional<Comparison> test = comparisonIn(loop.condition);
    if (test && (!variableIn(*test->left) || !changes.stores.contains(variableIn(*test->left))))
      test = test->mirrored();
    std::optional<long double> first = test ? valueOf(*test->left, known) : std::nullopt;
    std::optional<long double> limit = test ? valueOf(*test->right, known) : std::nullopt;

    // A limit in a variable may be a setting, whose present value just leaves nothing to do.
    bool isSetting = first == limit && test && !numberIn(*test->right);
    if (hasVariable && loop.testsFirst && first && limit && !isSetting &&
        !test->holds(*first, *limit))
      guess(diagnostics, loop.condition.span, NeverRuns);
    else if (changes.returns)
      return;
    else if (hasVariable && isConditionInvariant)
      guess(diagnostics, loop.condition.span, ConditionNeverChanges);
    else if (test && variableIn(*test->left) && isInvariant(*test->right, changes))
      inspectCounter(loop, *test, changes, first, limit);
  }

  bool isInvariant(const ast::Expr &limit, const Changes &changes) const {
    bool invariant = !hasSideEffects(limit);
    ast::forEachExpr(limit, [&](const ast::Expr &expr) {
      invariant &= !expr.as<ast::Access>() || !mayChange(expr.as<ast::Access>()->variable, changes);
    });
    return invariant;
  }

  /// Inspects a loop whose counter is stepped in one place, and is tested against an invariant
  /// limit.
  void inspectCounter(const ast::Loop &loop, const Comparison &test, const Changes &changes,
                      std::optional<long double> first, std::optional<long double> limit) {
    const ast::Variable *counter = variableIn(*test.left);
    auto stores = changes.stores.find(counter);
    if (stores == changes.stores.end() || stores->second.size() != 1 ||
        mayChange(counter, {.calls = changes.calls}))
      return;
    const ast::Statement &step = *stores->second[0];
    const auto *assignment = step.as<ast::Assignment>();
    std::optional<long double> stride =
        assignment ? offsetFrom(counter, assignment->value) : std::nullopt;
    bool rises = test.opcode == Opcode::Less || test.opcode == Opcode::LessOrEqual;
    bool falls = test.opcode == Opcode::Greater || test.opcode == Opcode::GreaterOrEqual;
    if (!stride || *stride == 0 || (!rises && !falls))
      return;

    if (rises != (*stride > 0)) {
      const ast::Operator &sign = std::get<ast::Chain>(assignment->value.node).operators[0];
      Diagnostic &warning =
          guess(diagnostics, assignment->target.span.through(assignment->value.span), StepsAway,
                counter->name.text);
      warning.notes.push_back({diagnostics.text(LimitIsHere), loop.condition.span});
      // If the start passes the loop's test, it is the step that is wrong.
      if (first && limit && loop.testsFirst && test.holds(*first, *limit))
        warning.fixes.push_back(
            diagnostics.replacing(sign.span, sign.opcode == Opcode::Add ? "-" : "+"));
      return;
    }
    bool stepsLast = &step == (loop.step.statements.empty() ? &loop.body.statements.back()
                                                            : &loop.step.statements.back());
    if (!loop.testsFirst || !stepsLast || std::abs(*stride) != 1 ||
        counter->type != ir::Type::Int || test.right->type != ir::Type::Int || !limit)
      return;
    bool includesLimit =
        test.opcode == Opcode::LessOrEqual || test.opcode == Opcode::GreaterOrEqual;
    bool isReported = false;
    forEachSureIndex(loop.body, [&](const ast::Access &access, size_t dimension) {
      std::optional<long double> offset = offsetFrom(counter, access.indexes[dimension]);
      int64_t size = access.variable->dimensions[dimension];
      for (std::optional<long double> end :
           {first, std::optional(*limit - (includesLimit ? 0 : *stride))}) {
        if (!offset || !end || isReported || (*end + *offset != -1 && *end + *offset != size))
          continue;
        isReported = true;
        Diagnostic &warning = guess(diagnostics, loop.condition.span, LeavesArray,
                                    std::to_string(*end + *offset < 0 ? -1 : size),
                                    access.name.text, std::to_string(size - 1));
        warning.notes.push_back({diagnostics.text(IndexIsHere), access.indexes[dimension].span});
        if (first == 0 && *offset == 0 && includesLimit && rises &&
            test.left->span.begin < test.right->span.begin)
          warning.fixes.push_back(diagnostics.replacing(test.operatorSpan, "<"));
      }
    });
  }

  /// Visits the indexes that every iteration evaluates: those that are not under an `if`, nor in an
  /// inner loop that might run no iteration.
  static void forEachSureIndex(const ast::Block &block,
                               const std::function<void(const ast::Access &, size_t)> &visit) {
    for (const ast::Statement &statement : block.statements) {
      ast::forEachChild(statement, [&](const ast::Expr &whole) {
        ast::forEachExpr(whole, [&](const ast::Expr &expr) {
          for (size_t each = 0;
               expr.as<ast::Access>() && each < expr.as<ast::Access>()->indexes.size(); each++)
            visit(*expr.as<ast::Access>(), each);
        });
      });
      const auto *inner = statement.as<ast::Loop>();
      if (std::optional<Comparison> test = inner ? comparisonIn(inner->condition) : std::nullopt;
          test && numberIn(*test->right) && !inner->start.statements.empty() &&
          numberIn(inner->start.statements[0].as<ast::Assignment>()->value))
        forEachSureIndex(inner->body, visit);
    }
  }

  Diagnostics &diagnostics;
  Changes inFunctions;
};

} // namespace

void warnAboutLoops(const ast::Program &program, Diagnostics &diagnostics) {
  Loops(diagnostics).run(program);
}

} // namespace duck::logic
