#include "ir/Program.h"

#include <algorithm>
#include <bit>
#include <filesystem>
#include <numeric>

namespace duck::ir {

std::string_view nameOf(Type type) {
  constexpr std::array names = {"void", "int",   "float",  "char",
                                "bool", "mixed", "string", "address"};
  return names[static_cast<size_t>(type)];
}

int64_t Variable::length() const {
  return std::accumulate(dimensions.begin(), dimensions.end(), int64_t{1}, std::multiplies());
}

int64_t Variable::bytes() const {
  if (!isArray())
    return type == Type::Mixed ? 16 : 8;
  int64_t valueSize = type == Type::Bool ? 0 : type == Type::Char ? 4 : 8;
  return length() * (valueSize + 1);
}

Constant Constant::ofFloat(double value) { return {Type::Float, std::bit_cast<int64_t>(value)}; }

double Constant::asFloat() const { return std::bit_cast<double>(bits); }

Operand Program::addConstant(const Constant &constant) {
  auto [entry, isNew] = constantIndexes.try_emplace(constant, constantTable.size());
  if (isNew)
    constantTable.push_back(constant);
  return {Operand::Kind::Constant, entry->second};
}

Type Program::typeOf(const Function &function, Operand operand) const {
  if (operand.isVariable())
    return variable(function, operand).type;
  if (operand.isTemporary())
    return function.temporaries[operand.index].type;
  return operand.isConstant() ? constant(operand).type : Type::Void;
}

Operand Program::owner(const Function &function, Operand operand) {
  bool isAddress =
      operand.isTemporary() && function.temporaries[operand.index].type == Type::Address;
  return isAddress ? function.temporaries[operand.index].array : operand;
}

bool Program::storesStrings() const {
  auto isString = [](const auto &each) { return each.type == Type::String; };
  auto takesConstant = [&](const Quad &quad) {
    return quad.left.isConstant() && isString(constant(quad.left));
  };
  auto stores = [&](const Function &function) {
    return function.result == Type::String || std::ranges::any_of(function.locals, isString);
  };
  return std::ranges::any_of(globals, isString) || std::ranges::any_of(functions, stores) ||
         std::ranges::any_of(quads, takesConstant);
}

std::string Program::packedLines() const {
  std::string packed;
  for (const auto &[number, text] : lines)
    packed.append(std::to_string(number)).append(" ").append(text).append("\n");
  return packed;
}

std::string Program::sourceStem() const {
  // Standard input has no name of its own.
  return sourceName == "<stdin>" ? "stdin" : std::filesystem::path(sourceName).stem().string();
}

} // namespace duck::ir
