// A Syntax tells tools and messages what they need to know of a grammar, without their reading it.
// The dialects of one grammar share its Syntax.
#pragma once

#include <cstdint>
#include <string_view>

namespace duck {

enum class GrammarFile : uint8_t { BabyDuck, IntroProg, MeMySelf };

struct Syntax {
  /// The title is the language's name as people write it.
  std::string_view title;
  GrammarFile grammar;

  std::string_view lineComment = "//";
  bool hasBlockComments = true;
  bool hasEscapes = true;
  /// Single quotes make a character literal, such as `'c'`.
  bool hasCharacters = true;
  bool hasArrays = false;
  bool hasDoLoop = true;
  /// A declaration is `x: int`, and not `int x`.
  bool writesTypesLast = false;
  /// The main program is written as a function, with variables of its own.
  bool mainIsFunction = false;
  bool andBindsTighter = false;
  /// The user may choose where a print statement ends its line, with `--print`.
  bool hasPrintStyles = false;
  /// The sigil is written before the name in a call.
  std::string_view callSigil;

  /// Hints suggest these expressions for `a % b` and `a ^ b`, which no grammar has.
  std::string_view remainder = "a - a / b * b";
  std::string_view power = "a * a * ...";
};

inline constexpr Syntax babyDuckSyntax = {.title = "BabyDuck",
                                          .grammar = GrammarFile::BabyDuck,
                                          .hasCharacters = false,
                                          .writesTypesLast = true,
                                          .andBindsTighter = true,
                                          .hasPrintStyles = true};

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
