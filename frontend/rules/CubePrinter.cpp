#include "frontend/rules/CubePrinter.h"

#include "ir/text/Table.h"

#include <algorithm>

namespace duck {

std::string printCube(const Dialect &dialect, ir::Language language) {
  std::vector<Type> types = {Type::Int, Type::Float, Type::Char, Type::Bool, Type::String};
  std::erase_if(types, [&](Type type) {
    return std::ranges::none_of(dialect.cube,
                                [&](const CubeRule &rule) { return rule.operands.contains(type); });
  });
  std::vector<ir::Opcode> operators;
  ir::Row heading = ir::Phrase{"left|right", "izquierdo|derecho"}.cells(language);
  for (size_t index = 0; index < ir::opcodeTable.size(); index++) {
    if (auto opcode = static_cast<ir::Opcode>(index);
        isArithmetic(opcode) || isComparison(opcode) || isLogic(opcode)) {
      operators.push_back(opcode);
      heading.push_back(isLogic(opcode) ? dialect.word(opcode == ir::Opcode::And ? "and" : "or")
                                        : std::string(ir::info(opcode).spelling));
    }
  }
  heading.emplace_back("=");

  std::vector<ir::Row> rows = {heading};
  auto spell = [&](std::optional<Type> type) { return type ? dialect.nameOf(*type) : "error"; };
  for (Type left : types) {
    for (Type right : types) {
      ir::Row &row = rows.emplace_back(ir::Row{spell(left), spell(right)});
      for (ir::Opcode opcode : operators)
        row.push_back(spell(lookUp(dialect.cube, opcode, left, right)));
      row.push_back(spell(dialect.converts(right, left) ? std::optional(left) : std::nullopt));
    }
  }
  std::string text = ir::layOut(ir::Phrase{"Semantic cube of {0}", "Cubo semántico de {0}"}.in(
                                    language, {std::string(dialect.name)}),
                                rows);
  text.pop_back();
  return text;
}

} // namespace duck
