// Every option, once. The parser of the command line, --help, the manual page and the shells'
// completion all read this table.
#pragma once

#include "ir/Program.h"

#include <span>

namespace duck {

struct Option {
  std::string_view name;
  /// By Language: what its value is called. Empty for an option that takes none.
  std::array<std::string_view, 2> value;
  std::array<std::string_view, 2> help;
  /// In the order of the enum that they select. Empty where any value goes.
  std::vector<std::string_view> choices;

  bool takesValue() const { return !value[0].empty(); }
  /// `-O2` is written in one piece, and `--emit=asm` in two.
  bool joinsValue() const { return !name.starts_with("--") && !choices.empty(); }

  /// `--emit=KIND`, `-o OUT`, or `-O0, -O1, -O2, -O3`.
  std::string usage(ir::Language language) const;
  /// The help, and then the choices.
  std::string description(ir::Language language) const;
};

std::span<const Option> options();

/// Between commas.
std::string listed(std::span<const std::string_view> words);

/// `duckc --help`.
std::string helpText(ir::Language language);

} // namespace duck
