#include "frontend/rules/Cube.h"

namespace duck {
namespace {

using enum ir::Opcode;
using enum ir::Type;

constexpr EnumSet<ir::Opcode> arithmetic = {Add, Subtract, Multiply, Divide};
constexpr EnumSet<ir::Opcode> equality = {Equal, NotEqual};
constexpr EnumSet<ir::Opcode> comparison = {Less,           Greater, LessOrEqual,
                                            GreaterOrEqual, Equal,   NotEqual};
constexpr EnumSet<ir::Opcode> logic = {And, Or};

constexpr TypeSet numbers = {Int, Float};
constexpr TypeSet values = {Int, Float, Char, Bool};

constexpr CubeRule babyDuck[] = {
    {arithmetic, {Int}, Int}, {arithmetic, numbers, Float}, {comparison, numbers, Bool},
    {equality, {Bool}, Bool}, {equality, {String}, Bool},   {logic, {Bool}, Bool},
};

constexpr CubeRule exactDivision[] = {
    {{Add, Subtract, Multiply}, {Int}, Int},
    {arithmetic, numbers, Float},
    {comparison, numbers, Bool},
    {equality, {Bool}, Bool},
    {equality, {String}, Bool},
    {logic, {Bool}, Bool},
};

constexpr CubeRule quack[] = {
    {arithmetic, {Int}, Int},
    {arithmetic, numbers, Float},
    {comparison, numbers, Int},
    {logic, numbers, Int},
};

constexpr CubeRule introProg[] = {
    {arithmetic, {Int, Char, Bool}, Int}, {arithmetic, values, Float}, {comparison, values, Bool},
    {comparison, {String}, Bool},         {logic, values, Bool},
};

constexpr CubeRule meMySelf[] = {
    {{Add, Subtract, Multiply}, {Int}, Int},
    {arithmetic, numbers, Float},
    {comparison, numbers, Bool},
    {equality, values, Bool},
    {logic, {Bool}, Bool},
};

} // namespace

constexpr Cube babyDuckCube = babyDuck;
constexpr Cube exactDivisionCube = exactDivision;
constexpr Cube quackCube = quack;
constexpr Cube introProgCube = introProg;
constexpr Cube meMySelfCube = meMySelf;

std::optional<Type> lookUp(Cube cube, ir::Opcode opcode, Type left, Type right) {
  for (const CubeRule &rule : cube)
    if (rule.operators.contains(opcode) && rule.operands.contains(left) &&
        rule.operands.contains(right))
      return rule.result;
  return std::nullopt;
}

} // namespace duck
