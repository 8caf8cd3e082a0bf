// Splits one line of a .quad file into words. What does not fit is thrown as a Problem.
#pragma once

#include "ir/Problem.h"
#include "ir/Program.h"

#include <optional>

namespace duck::ir {

class Scanner {
public:
  Scanner(std::string_view line, uint32_t number) : line(line), number(number) {}

  /// The next character that is no space, or 0 where the line or its comment begins to end.
  char peek();
  bool take(std::string_view symbol);
  void expect(std::string_view symbol);
  void expectEnd();

  /// Letters, digits, `_` and `.`; empty if none comes next.
  std::string_view word();
  /// Everything up to the next comma.
  std::string_view opcode();
  /// A word that is not reserved, or any word between backquotes.
  std::string name();
  int64_t integer(int64_t least, int64_t most);
  std::string quoted(char quote);
  /// A number, character or string, if one comes next.
  std::optional<Constant> constant();

  /// Where the last thing that was read lies in the file.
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
