// This file generates the statements that print and read.
#include "frontend/ast/Walk.h"
#include "frontend/generate/Generator.h"

namespace duck {
namespace {

bool callsFunction(const ast::Expr &whole) {
  bool found = false;
  ast::forEachExpr(whole, [&](const ast::Expr &expr) {
    found |= expr.as<ast::Call>() && expr.as<ast::Call>()->function;
  });
  return found;
}

} // namespace

//     print("n is ", e);       (PRINT, _, _, "n is ")
//                              e
//                              (PRINT, _, _, t0)
//                              (PRINT, _, _, "\n")      where the dialect ends a line
void Generator::generate(const ast::Print &print, Span span) {
  using enum LineBreaks;
  LineBreaks breaks = dialect.lineBreaks;
  if (breaks == Gathered) {
    printGathered(print, span);
    return;
  }
  auto put = [&](Operand operand, Span at) { quads.emit(Opcode::Print, {}, {}, operand, at); };
  for (const ast::Expr &item : print.items) {
    if (breaks == Spaced && &item != print.items.data())
      put(quads.text(" "), item.span);
    Operand printed = value(item);
    // Where a comparison is an int, it stays a bool until something needs the number.
    if (item.type == Type::Int && quads.typeOf(printed) == Type::Bool)
      printed = quads.convert(printed, Type::Int, item.span);
    put(printed, item.span);
    if (breaks == AfterItem)
      put(quads.text("\n"), item.span);
  }
  if (breaks == AfterStatement || breaks == Spaced)
    put(quads.text("\n"), span);
}

// Nothing is printed until every item has its value.
//
//     imprimir(n, e);          e
//                              (SHOW, _, _, n)          which may be unset
//                              (PRINT, _, _, t0)
//                              (ENDLINE, _, _, _)
void Generator::printGathered(const ast::Print &print, Span span) {
  size_t lastCall = 0;
  for (size_t i = 0; i < print.items.size(); i++)
    lastCall = callsFunction(print.items[i]) ? i : lastCall;

  std::vector<Operand> gathered;
  for (const ast::Expr &item : print.items) {
    const auto *access = item.as<ast::Access>();
    Operand operand = access ? storage(*access) : value(item);
    // A later item's function could change this one.
    if (access && gathered.size() < lastCall) {
      Operand copy = quads.addHiddenLocal(access->name.text, access->variable->type);
      quads.emit(Opcode::Copy, operand, {}, copy, item.span);
      operand = copy;
    }
    gathered.push_back(access ? operand : captured(operand, item.span));
  }
  for (size_t i = 0; i < gathered.size(); i++)
    quads.emit(print.items[i].as<ast::Access>() ? Opcode::Show : Opcode::Print, {}, {}, gathered[i],
               print.items[i].span);
  quads.emit(Opcode::EndLine, {}, {}, {}, span);
}

//     read(a, b);              (READ, _, _, a)
//                              (READ, _, _, b)
void Generator::generate(const ast::Read &read, Span /*span*/) {
  for (const ast::Expr &target : read.targets) {
    const ast::Variable &variable = *std::get<ast::Access>(target.node).variable;
    quads.emit(Opcode::Read, {}, {}, variable.operand, target.span);
  }
}

} // namespace duck
