// A Program is all that the front end hands to the VM and the code generator: one numbered list of
// quadruples (Opcodes.def), and the tables that their operands refer to. The function directory
// gives each function's result type, its variables and its range of the list.
//
//     int twice(n: int) { return n * 2; }     0: (*, n, 2, t0)
//                                             1: (RETURN, t0, _, _)
//                                             2: (ENDFUNC, _, _, _)
//
// Here the directory says that twice gives an int, has the parameter n and the temporary t0, and
// owns quadruples 0 to 2. An operand holds no name, only a kind and an index into a table: n is
// local 0, t0 is temporary 0, and 2 is an entry in the table of constants.
#pragma once

#include "ir/Quad.h"

#include <map>
#include <ranges>
#include <string>
#include <vector>

namespace duck::ir {

enum class Type : uint8_t {
  Void,
  Int,
  Float,
  Char,
  Bool,
  /// A mixed number is an int or a float. Which one is only known when the program runs.
  Mixed,
  /// A string is the text of a constant. Nothing makes a new one while the program runs.
  String,
  /// An address leads into an array. Only a temporary can hold one, and only VERIF makes one.
  Address,
};

std::string_view nameOf(Type type);

constexpr bool isNumber(Type type) {
  return type == Type::Int || type == Type::Float || type == Type::Mixed;
}

inline constexpr size_t maxRank = 3;
inline constexpr int64_t maxArrayLength = int64_t{1} << 27;

struct Variable {
  std::string name;
  /// For an array, this is the type of its elements.
  Type type = Type::Int;
  std::vector<int64_t> dimensions;
  Position position;

  bool isArray() const { return !dimensions.empty(); }
  int64_t length() const;
  /// Returns the size, including the marks of an array's elements (runtime/core/array.h).
  int64_t bytes() const;
};

/// A temporary is written once, and read only later in the same basic block.
struct Temporary {
  Type type = Type::Void;
  /// An address records its array, and how many of its indexes have been checked.
  Operand array;
  uint8_t indexes = 0;

  bool operator==(const Temporary &) const = default;
};

struct Constant {
  Type type = Type::Int;
  /// The bits are an int, a code point, 0 or 1, or the bits of a float.
  int64_t bits = 0;
  std::string text;

  static Constant ofFloat(double value);
  double asFloat() const;
  auto operator<=>(const Constant &) const = default;
};

struct Function {
  std::string name;
  Type result = Type::Void;
  /// The parameters are the first locals.
  uint32_t parameterCount = 0;
  std::vector<Variable> locals;
  std::vector<Temporary> temporaries;
  /// The function's quadruples are this range of Program::quads.
  uint32_t begin = 0;
  uint32_t end = 0;
  Position position;

  auto quadNumbers() const { return std::views::iota(begin, end); }
};

/// Our loop analyses take quadratic time, so a huge function goes without them.
inline bool isHuge(const Function &function) {
  // This is about two thousand statements, which is more than a person writes in one function.
  constexpr uint32_t mostQuads = 10000;
  return function.end - function.begin > mostQuads;
}

enum class Language : uint8_t { English, Spanish };

/// The program prints these words for a bool, and for a variable that has no value.
struct Words {
  std::string yes = "true";
  std::string no = "false";
  std::string unset = "unset";

  bool operator==(const Words &) const = default;
};

class Program {
public:
  std::string name;
  std::string sourceName;
  /// Runtime errors are reported in this language.
  Language language = Language::English;
  Words words;
  std::vector<Variable> globals;
  /// The last function is the main program.
  std::vector<Function> functions;
  std::vector<Quad> quads;
  /// These are the source lines that quadruples point to, by line number.
  std::map<uint32_t, std::string> lines;

  /// Equal constants share one entry.
  Operand addConstant(const Constant &constant);
  const std::vector<Constant> &constants() const { return constantTable; }
  const Constant &constant(Operand operand) const { return constantTable[operand.index]; }

  uint32_t mainIndex() const { return functions.size() - 1; }
  bool isMain(const Function &function) const { return &function == &functions.back(); }

  const Variable &variable(const Function &function, Operand operand) const {
    return operand.isGlobal() ? globals[operand.index] : function.locals[operand.index];
  }
  bool isArray(const Function &function, Operand operand) const {
    return operand.isVariable() && variable(function, operand).isArray();
  }
  /// Returns the operand's type, which is Void if it holds no data.
  Type typeOf(const Function &function, Operand operand) const;
  /// Returns the array that an address points into. Any other operand stands for itself.
  static Operand owner(const Function &function, Operand operand);

  /// Returns whether the program does more with a string than print a constant.
  bool storesStrings() const;

  /// These return `lines` and the source's stem, as DuckProgram holds them.
  std::string packedLines() const;
  std::string sourceStem() const;

private:
  std::vector<Constant> constantTable;
  std::map<Constant, uint32_t> constantIndexes;
};

} // namespace duck::ir
