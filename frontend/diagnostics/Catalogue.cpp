#include "frontend/diagnostics/Catalogue.h"

namespace duck {
namespace {

constexpr CatalogueRow rows[] = {
#define MESSAGE(id, code, english, spanish) {code, {english, spanish}},
#include "frontend/diagnostics/Catalogue.def"
};

constexpr std::array problemMessages = {
#define MESSAGE(id, code, english, spanish) Message::id,
#include "ir/Problems.def"
#undef MESSAGE
};

constexpr std::array runtimeMessages = {
#define MESSAGE(id, code, english, spanish) Message::id,
#include "runtime/messages.def"
#undef MESSAGE
};

} // namespace

std::span<const CatalogueRow> catalogue() { return rows; }

std::string_view codeOf(Message message) { return rows[static_cast<size_t>(message)].code; }

std::string format(Language language, Message message, const std::vector<std::string> &arguments) {
  std::string_view text = rows[static_cast<size_t>(message)].text[static_cast<size_t>(language)];
  std::string result;
  for (size_t at = 0; at < text.size(); at++) {
    if (text[at] == '{' && at + 2 < text.size() && text[at + 2] == '}') {
      result += arguments.at(text[at + 1] - '0');
      at += 2;
    } else {
      result += text[at];
    }
  }
  return result;
}

Message messageFor(DuckMessage message) { return runtimeMessages[message]; }

Message messageFor(ir::ProblemKind kind) { return problemMessages[static_cast<size_t>(kind)]; }

} // namespace duck
