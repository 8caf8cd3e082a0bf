// The semantic cube is the table that gives operators their types. Its three axes are the operator,
// the type of the left operand and that of the right. Each cell holds the type of the result, or is
// empty, which is a type error. These are some of BabyDuck's cells:
//
//     left    right    +        <        and
//     int     int      int      bool     error
//     int     float    float    bool     error
//     bool    bool     error    error    bool
//
// Most cells are empty or alike, so a cube is written here as a few rules, and the first that fits
// decides. `{arithmetic, {Int}, Int}` takes `int + int`. It does not fit `int + float`, which falls
// to `{arithmetic, numbers, Float}`. `duckc --emit=cube --dialect=babyduck` prints every cell.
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

/// This is BabyDuck's cube, except that `int / int` is a float.
constexpr CubeRule exactDivision[] = {
    {{Add, Subtract, Multiply}, {Int}, Int},
    {arithmetic, numbers, Float},
    {comparison, numbers, Bool},
    {equality, {Bool}, Bool},
    {equality, {String}, Bool},
    {logic, {Bool}, Bool},
};

/// This cube has no bool: as in C, comparisons and logic give an int.
constexpr CubeRule quack[] = {
    {arithmetic, {Int}, Int},
    {arithmetic, numbers, Float},
    {comparison, numbers, Int},
    {logic, numbers, Int},
};

/// In IntroProg, a char or a bool counts as an int in arithmetic.
constexpr CubeRule introProg[] = {
    {arithmetic, {Int, Char, Bool}, Int}, {arithmetic, values, Float}, {comparison, values, Bool},
    {comparison, {String}, Bool},         {logic, values, Bool},
};

/// In MeMySelf, `int / int` is a float, and any two values can be tested for equality.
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
