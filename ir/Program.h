// A whole program as quadruples, with its function directory and its variable and constant tables.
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
  /// An int or a float; which one is only known when the program runs.
  Mixed,
  /// The text of a constant. Nothing makes a new one while the program runs.
  String,
  /// Only temporaries, made by VERIF.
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
  /// For an array, the type of its elements.
  Type type = Type::Int;
  std::vector<int64_t> dimensions;
  Position position;

  bool isArray() const { return !dimensions.empty(); }
  int64_t length() const;
  /// With the byte that marks each element of an array as set; see runtime/core/array.h.
  int64_t bytes() const;
};

/// Written once, and read only later in the same basic block.
struct Temporary {
  Type type = Type::Void;
  /// For an address: its array, and how many of its indexes have been checked.
  Operand array;
  uint8_t indexes = 0;

  bool operator==(const Temporary &) const = default;
};

struct Constant {
  Type type = Type::Int;
  /// An int, a code point, 0 or 1, or the bits of a float.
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
  /// Its quadruples, as a range of Program::quads.
  uint32_t begin = 0;
  uint32_t end = 0;
  Position position;

  auto quadNumbers() const { return std::views::iota(begin, end); }
};

/// Our loop analyses take quadratic time, so a huge function goes without them.
inline bool isHuge(const Function &function) {
  // About two thousand statements, which is more than a person writes in one function.
  constexpr uint32_t mostQuads = 10000;
  return function.end - function.begin > mostQuads;
}

enum class Language : uint8_t { English, Spanish };

/// How the program prints what has no digits.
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
  /// Of runtime errors.
  Language language = Language::English;
  Words words;
  std::vector<Variable> globals;
  /// The last is the main program.
  std::vector<Function> functions;
  std::vector<Quad> quads;
  /// The source lines that quadruples point to, by number.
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
  /// Void for an operand that holds no data.
  Type typeOf(const Function &function, Operand operand) const;
  /// The array that an address points into. Any other operand stands for itself.
  static Operand owner(const Function &function, Operand operand);

  /// Whether it does more with a string than print a constant.
  bool storesStrings() const;

  /// `lines` and the source's stem, as DuckProgram holds them.
  std::string packedLines() const;
  std::string sourceStem() const;

private:
  std::vector<Constant> constantTable;
  std::map<Constant, uint32_t> constantIndexes;
};

} // namespace duck::ir
