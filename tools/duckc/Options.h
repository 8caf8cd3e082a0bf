// One table lists every option. The parser of the command line, --help, the manual page and the
// shells' completion all read it.
#pragma once

#include "ir/Program.h"

#include <span>

namespace duck {

struct Option {
  std::string_view name;
  /// This is what the value is called, indexed by Language. It is empty if the option takes none.
  std::array<std::string_view, 2> value;
  std::array<std::string_view, 2> help;
  /// The choices are in the order of the enum that they select. With none, any value is accepted.
  std::vector<std::string_view> choices;

  bool takesValue() const { return !value[0].empty(); }
  /// `-O2` is written in one piece, and `--emit=asm` in two.
  bool joinsValue() const { return !name.starts_with("--") && !choices.empty(); }

  /// Returns how the option is written: `--emit=KIND`, `-o OUT`, or `-O0, -O1, -O2, -O3`.
  std::string usage(ir::Language language) const;
  /// Returns the help, followed by the choices.
  std::string description(ir::Language language) const;
};

std::span<const Option> options();

/// Joins the words with commas.
std::string listed(std::span<const std::string_view> words);

/// Returns the text of `duckc --help`.
std::string helpText(ir::Language language);

} // namespace duck
