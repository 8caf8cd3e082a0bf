#include "ir/text/Scanner.h"

#include "ir/text/Spelling.h"
#include "runtime/text/text.h"

#include <algorithm>
#include <charconv>
#include <cmath>
#include <fast_float/fast_float.h>
#include <utf8proc.h>

namespace duck::ir {
namespace {

using enum ProblemKind;

bool isDigit(char character) { return character >= '0' && character <= '9'; }

bool isInWord(char character) {
  return (character & 0x80) != 0 || std::isalnum(character) != 0 || character == '_' ||
         character == '.';
}

template <typename Number> bool parsesWhole(std::string_view text, Number &value, auto... base) {
  auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value, base...);
  return error == std::errc() && end == text.data() + text.size();
}

/// This uses fast_float, since not every C++ library has from_chars for a double.
bool parsesWhole(std::string_view text, double &value) {
  auto [end, error] = fast_float::from_chars(text.data(), text.data() + text.size(), value);
  bool roundsToZero = value == 0 && text.find_first_of("123456789") < text.find_first_of("eE");
  return error == std::errc() && end == text.data() + text.size() && !std::isinf(value) &&
         !roundsToZero;
}

uint32_t countCharacters(std::string_view text) {
  return std::ranges::count_if(text, [](char byte) { return (byte & 0xC0) != 0x80; });
}

/// A letter and its accent are one name, whether they were saved as one character or two.
std::string composed(std::string_view word) {
  std::string text(word);
  if (countCharacters(word) == word.size())
    return text;
  if (auto *bytes = utf8proc_NFC(reinterpret_cast<const utf8proc_uint8_t *>(text.c_str()))) {
    text = reinterpret_cast<const char *>(bytes);
    std::free(bytes);
  }
  return text;
}

} // namespace

Position Scanner::lastPosition() const {
  return {number, countCharacters(line.substr(0, start)) + 1,
          countCharacters(line.substr(start, next - start))};
}

void Scanner::fail(ProblemKind kind, std::vector<std::string> arguments) const {
  throw Problem{kind, std::move(arguments), 0, lastPosition()};
}

char Scanner::peek() {
  constexpr std::string_view noBreakSpace = "\u00A0";
  while (next < line.size()) {
    if (line.substr(next).starts_with(noBreakSpace))
      next += noBreakSpace.size();
    else if (line[next] == ' ' || line[next] == '\t')
      next++;
    else
      break;
  }
  start = next;
  return next == line.size() || line[next] == '#' ? '\0' : line[next];
}

bool Scanner::take(std::string_view symbol) {
  peek();
  bool found = line.substr(next).starts_with(symbol);
  next += found ? symbol.size() : 0;
  return found;
}

void Scanner::expect(std::string_view symbol) {
  if (!take(symbol))
    fail(QuadExpected, {"'" + std::string(symbol) + "'"});
}

void Scanner::expectEnd() {
  if (peek(); next < line.size() && line[next] != '#')
    fail(QuadLeftOver);
}

std::string_view Scanner::word() {
  peek();
  while (next < line.size() && isInWord(line[next]) && !line.substr(next).starts_with("\u00A0"))
    next++;
  return line.substr(start, next - start);
}

std::string_view Scanner::opcode() {
  peek();
  next = std::min(line.find_first_of(", \t)", next), line.size());
  return line.substr(start, next - start);
}

std::string Scanner::name() {
  bool isQuoted = take("`");
  std::string text = composed(word());
  if (text.empty() || isDigit(text[0]) || text[0] == '.')
    fail(QuadExpectedName);
  if (isQuoted)
    expect("`");
  else if (isReservedWord(text))
    fail(QuadReservedName, {text});
  return text;
}

int64_t Scanner::integer(int64_t least, int64_t most) {
  int64_t value = 0;
  if (!parsesWhole(word(), value) || value < least || value > most)
    fail(QuadExpectedNumber, {std::to_string(least), std::to_string(most)});
  return value;
}

char Scanner::escape() {
  constexpr std::string_view letters = "ntr\\\"'";
  char letter = next < line.size() ? line[next++] : '\0';
  if (size_t index = letters.find(letter); index != std::string_view::npos)
    return "\n\t\r\\\"'"[index];
  uint8_t byte = 0;
  if (letter != 'x' || next + 2 > line.size() || !parsesWhole(line.substr(next, 2), byte, 16))
    fail(QuadBadEscape);
  next += 2;
  return static_cast<char>(byte);
}

std::string Scanner::quoted(char quote) {
  expect({&quote, 1});
  std::string text;
  while (next < line.size() && line[next] != quote) {
    char character = line[next++];
    text += character == '\\' ? escape() : character;
  }
  expect({&quote, 1});
  return text;
}

Constant Scanner::numberConstant() {
  next = std::min(line.find_first_not_of("+-.0123456789eE", next), line.size());
  std::string_view text = line.substr(start, next - start);
  if (int64_t whole = 0; parsesWhole(text, whole))
    return {Type::Int, whole};
  double real = 0;
  if (text.find_first_of(".eE") == std::string_view::npos || !parsesWhole(text, real))
    fail(QuadBadConstant, {std::string(text)});
  return Constant::ofFloat(real);
}

std::optional<Constant> Scanner::constant() {
  char first = peek();
  if (first == '"')
    return Constant{Type::String, 0, quoted('"')};
  if (first == '\'') {
    std::string text = quoted('\'');
    uint32_t character = 0;
    if (text.empty() || duck_utf8_decode(text.data(), text.size(), &character) != text.size())
      fail(QuadBadConstant, {spellText(text, '\'')});
    return Constant{Type::Char, character};
  }
  if (isDigit(first) || first == '-' || first == '.')
    return numberConstant();
  return std::nullopt;
}

} // namespace duck::ir
