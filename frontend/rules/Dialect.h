// All that the compiler knows of a language beyond its grammar: one row of rules. The checker, the
// generator and error recovery ask the row, and never which language it is.
#pragma once

#include "frontend/rules/Cube.h"
#include "frontend/rules/Form.h"
#include "frontend/rules/Syntax.h"
#include "ir/Builtins.h"

namespace duck {

enum class LineBreaks : uint8_t {
  AfterStatement,
  /// The same, with a space between items.
  Spaced,
  AfterItem,
  Never,
  /// Every item is evaluated first, an unset one is named as such, and the line is ended only if
  /// the text does not end it.
  Gathered,
};

/// Which values may be assigned, passed or returned as another type.
enum class Conversions : uint8_t { None, IntToFloat, All };

/// The compiler knows each keyword by its meaning, in English: `si` means "if".
struct Word {
  std::string_view meaning;
  /// Messages use the first.
  std::vector<std::string_view> spellings;
};

struct Dialect {
  std::string_view name;
  /// Messages suggest the first.
  std::vector<std::string_view> extensions;
  const Syntax *syntax = &babyDuckSyntax;
  /// Those that are not simply spelt as they mean.
  std::vector<Word> words;
  /// Keywords of its grammar that are ordinary names here.
  std::vector<std::string_view> lacks;
  /// Spellings that are keywords only where no name could stand.
  std::vector<std::string_view> unreserved;
  Forms forms;
  /// Of messages, unless the user chooses.
  std::optional<ir::Language> language;

  Cube cube;
  TypeSet conditions = {Type::Bool};
  Conversions conversions = Conversions::IntToFloat;
  LineBreaks lineBreaks = LineBreaks::AfterStatement;
  /// Storing never converts a number, and `/` always has a float value.
  bool mixesNumbers = false;
  bool needsElse = false;
  /// `return x;` is allowed where there is no result.
  bool dropsReturnedValue = false;
  bool localsHideGlobals = true;
  bool functionsClashWithGlobals = false;
  bool mustUseResults = false;
  ir::Library library = ir::Library::None;

  /// "si" for "if", and back.
  std::string word(std::string_view meaning) const;
  std::string meaningOf(std::string_view spelling) const;
  std::string nameOf(Type type) const { return word(ir::nameOf(type)); }
  bool converts(Type from, Type to) const;
  bool dividesExactly() const;
};

std::span<const Dialect> dialects();
const Dialect *findDialect(std::string_view name);

} // namespace duck
