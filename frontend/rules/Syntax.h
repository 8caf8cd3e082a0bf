// What tools and messages need to know of a grammar, without reading it. Dialects share these.
#pragma once

#include <cstdint>
#include <string_view>

namespace duck {

enum class GrammarFile : uint8_t { BabyDuck, IntroProg, MeMySelf };

struct Syntax {
  /// As people write the language's name.
  std::string_view title;
  GrammarFile grammar;

  std::string_view lineComment = "//";
  bool hasBlockComments = true;
  bool hasEscapes = true;
  /// `'c'`.
  bool hasCharacters = true;
  bool hasArrays = false;
  bool hasDoLoop = true;
  /// A declaration is `x: int`, and not `int x`.
  bool writesTypesLast = false;
  /// The main program is written as a function, with variables of its own.
  bool mainIsFunction = false;
  bool andBindsTighter = false;
  /// What is written before the name in a call.
  std::string_view callSigil;

  /// What to write for `a % b` and `a ^ b`.
  std::string_view remainder = "a - a / b * b";
  std::string_view power = "a * a * ...";
};

inline constexpr Syntax babyDuckSyntax = {.title = "BabyDuck",
                                          .grammar = GrammarFile::BabyDuck,
                                          .hasCharacters = false,
                                          .writesTypesLast = true,
                                          .andBindsTighter = true};

inline constexpr Syntax introProgSyntax = {.title = "IntroProg",
                                           .grammar = GrammarFile::IntroProg,
                                           .hasArrays = true,
                                           .hasDoLoop = false,
                                           .mainIsFunction = true,
                                           .callSigil = "$",
                                           .remainder = "$modulo(a, b)",
                                           .power = "$elevar(a, b)"};

inline constexpr Syntax meMySelfSyntax = {.title = "MeMySelf",
                                          .grammar = GrammarFile::MeMySelf,
                                          .lineComment = "%%",
                                          .hasBlockComments = false,
                                          .hasEscapes = false};

} // namespace duck
