#include "ir/text/Spelling.h"

#include "ir/Builtins.h"
#include "runtime/text/text.h"

#include <algorithm>

namespace duck::ir {

bool isTemporaryName(std::string_view word) {
  return word.size() > 1 && word[0] == 't' &&
         word.find_first_not_of("0123456789", 1) == std::string_view::npos;
}

bool isReservedWord(std::string_view word) {
  return word == "_" || word == "true" || word == "false" || isTemporaryName(word);
}

std::string spellName(std::string_view name) {
  return isReservedWord(name) ? "`" + std::string(name) + "`" : std::string(name);
}

std::string spellText(std::string_view text, char quote) {
  constexpr std::string_view escaped = "\n\t\r\\";
  constexpr std::string_view hexDigits = "0123456789abcdef";
  std::string spelled(1, quote);
  while (!text.empty()) {
    uint32_t character = 0;
    size_t size = duck_utf8_decode(text.data(), text.size(), &character);
    bool isControl = character < 0x20 || (character >= 0x7F && character < 0xA0);
    if (size_t index = escaped.find(text[0]); index != std::string_view::npos) {
      spelled += {'\\', "ntr\\"[index]};
    } else if (text[0] == quote) {
      spelled += {'\\', quote};
    } else if (size == 0 || isControl) {
      auto byte = static_cast<uint8_t>(text[0]);
      spelled += {'\\', 'x', hexDigits[byte >> 4], hexDigits[byte & 15]};
      size = 1;
    } else {
      spelled += text.substr(0, size);
    }
    text.remove_prefix(size);
  }
  return spelled + quote;
}

std::string spellConstant(const Constant &constant) {
  switch (constant.type) {
  case Type::Float: return duck_float_text(constant.asFloat()).text;
  case Type::Bool: return constant.bits != 0 ? "true" : "false";
  case Type::String: return spellText(constant.text);
  case Type::Char: {
    std::array<char, DUCK_UTF8_MAX> bytes{};
    return spellText({bytes.data(), duck_utf8_encode(constant.bits, bytes.data())}, '\'');
  }
  default: return std::to_string(constant.bits);
  }
}

std::string spellDimensions(const Variable &variable) {
  std::string spelled;
  for (int64_t dimension : variable.dimensions)
    spelled += "[" + std::to_string(dimension) + "]";
  return spelled;
}

std::string spellType(const Variable &variable) {
  return std::string(nameOf(variable.type)) + spellDimensions(variable);
}

OperandNames::OperandNames(const Program &program, const Function &function)
    : program(program), function(function) {
  for (const Variable &local : function.locals)
    localNames.insert(local.name);
}

std::string OperandNames::spell(Operand operand) const {
  using enum Operand::Kind;
  switch (operand.kind) {
  case Global: {
    const std::string &name = program.globals[operand.index].name;
    return (localNames.contains(name) ? "::" : "") + spellName(name);
  }
  case Local: return spellName(function.locals[operand.index].name);
  case Temporary: return "t" + std::to_string(operand.index);
  case Constant: return spellConstant(program.constant(operand));
  case Function: return spellName(program.functions[operand.index].name);
  case Builtin: return "$" + std::string(builtins()[operand.index].name);
  case Number: return std::to_string(operand.index);
  case None: break;
  }
  return "_";
}

std::string OperandNames::spell(const Quad &quad) const {
  std::string spelled = "(" + std::string(info(quad.opcode).spelling);
  for (Operand operand : quad.fields())
    spelled += ", " + spell(operand);
  return spelled + ")";
}

} // namespace duck::ir
