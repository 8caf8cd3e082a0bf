// All that the checker and the generator know of a language: one row of rules.
#pragma once

#include "frontend/rules/Cube.h"
#include "ir/Builtins.h"

namespace duck {

enum class Syntax : uint8_t { BabyDuck, IntroProg, MeMySelf };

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

struct Dialect {
  std::string_view name;
  /// Each followed by a space.
  std::string_view extensions;
  /// The first word that selects it, where the extension says nothing.
  std::string_view firstWord;
  Syntax syntax = Syntax::BabyDuck;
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
  /// A declaration is `x: int`, and not `int x`.
  bool writesTypesLast = true;
  /// What is written before the name in a call.
  std::string_view callSigil;
  /// Of messages, unless the user chooses.
  std::optional<ir::Language> language;
  /// By Type.
  std::array<std::string_view, 7> typeNames = {"void", "int", "float", "char",
                                               "bool", "",    "string"};
  /// For true, false and unset.
  std::array<std::string_view, 3> words = {"true", "false", "unset"};

  std::string nameOf(Type type) const { return std::string(typeNames[static_cast<size_t>(type)]); }
  bool converts(Type from, Type to) const;
};

std::span<const Dialect> dialects();
const Dialect *findDialect(std::string_view name);

/// Lower case, with its dot.
std::string extensionOf(std::string_view fileName);
/// How a text starts, outside the comments of any of the languages: `program NAME ;`.
struct Heading {
  std::string word;
  /// The `;` or `{` after the name, or 0.
  char mark = 0;
};

Heading headingOf(std::u32string_view text);

const Dialect *dialectByFirstWord(const std::string &word);
const Dialect *dialectByExtension(std::string_view fileName);
/// By the extension, and else by the first word.
const Dialect &guessDialect(std::string_view fileName, std::u32string_view text);

} // namespace duck
