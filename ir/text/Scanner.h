// The scanner splits one line of a .quad file into words. What does not fit is thrown as a Problem.
#pragma once

#include "ir/Problem.h"
#include "ir/Program.h"

#include <optional>

namespace duck::ir {

class Scanner {
public:
  Scanner(std::string_view line, uint32_t number) : line(line), number(number) {}

  /// Skips spaces and returns the next character, or 0 at a comment or at the end of the line.
  char peek();
  bool take(std::string_view symbol);
  void expect(std::string_view symbol);
  void expectEnd();

  /// Reads letters, digits, `_` and `.`. The word is empty if none comes next.
  std::string_view word();
  /// Reads everything up to the next comma, space or closing parenthesis.
  std::string_view opcode();
  /// Reads a word that is not reserved, or any word between backquotes.
  std::string name();
  int64_t integer(int64_t least, int64_t most);
  std::string quoted(char quote);
  /// Reads a number, character or string, if one comes next.
  std::optional<Constant> constant();

  /// Returns where the last thing that was read lies in the file.
  Position lastPosition() const;
  [[noreturn]] void fail(ProblemKind kind, std::vector<std::string> arguments = {}) const;

private:
  Constant numberConstant();
  char escape();

  std::string_view line;
  uint32_t number;
  size_t start = 0;
  size_t next = 0;
};

} // namespace duck::ir
