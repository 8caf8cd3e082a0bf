// One row of rules holds all that the compiler knows of a language beyond its grammar. The checker,
// the generator and error recovery ask the row, and never which language it is.
#pragma once

#include "frontend/rules/Cube.h"
#include "frontend/rules/Form.h"
#include "frontend/rules/Syntax.h"
#include "ir/Builtins.h"

namespace duck {

/// A print statement ends its line in one of these ways.
enum class LineBreaks : uint8_t {
  AfterStatement,
  /// The line ends after the statement, and a space separates the items.
  Spaced,
  AfterItem,
  Never,
  /// Every item is evaluated first, an unset one is named as such, and the line is ended only if
  /// the text does not end it.
  Gathered,
};

/// A dialect's conversions say which values may be assigned, passed or returned as another type.
enum class Conversions : uint8_t { None, IntToFloat, All };

/// The compiler knows each keyword by its meaning, in English: `si` means "if".
struct Word {
  std::string_view meaning;
  /// Messages use the first spelling.
  std::vector<std::string_view> spellings;
};

struct Dialect {
  std::string_view name;
  /// Messages suggest the first extension.
  std::vector<std::string_view> extensions;
  const Syntax *syntax = &babyDuckSyntax;
  /// A keyword is listed here unless its only spelling is its meaning.
  std::vector<Word> words;
  /// These keywords of the grammar are ordinary names in this dialect.
  std::vector<std::string_view> lacks;
  /// These spellings are keywords only where no name could stand.
  std::vector<std::string_view> unreserved;
  Forms forms;
  /// Messages are in this language, unless the user chooses another.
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

  /// `word` gives the spelling of a meaning, such as "si" for "if", and `meaningOf` is its inverse.
  std::string word(std::string_view meaning) const;
  std::string meaningOf(std::string_view spelling) const;
  std::string nameOf(Type type) const { return word(ir::nameOf(type)); }
  bool converts(Type from, Type to) const;
  bool dividesExactly() const;
};

std::span<const Dialect> dialects();
const Dialect *findDialect(std::string_view name);

} // namespace duck
