#include "tools/support/describe/Templates.h"

#include "frontend/rules/Dialect.h"
#include "tools/duckc/Options.h"

#include <llvm/ADT/StringExtras.h>

namespace duck::describe {
namespace {

constexpr ir::Language english = ir::Language::English;

std::string forManual(std::string_view text) { return llvm::join(llvm::split(text, '-'), "\\-"); }

std::string manualOptions() {
  std::string text;
  for (const Option &option : options())
    text += ".TP\n\\fB" + forManual(option.usage(english)) + "\\fR\n" +
            forManual(option.description(english)) + "\n";
  return text;
}

std::string extensions() {
  std::vector<std::string> each;
  for (const Dialect &dialect : dialects())
    each.push_back(std::string(dialect.name) + " (" + listed(dialect.extensions) + ")");
  return forManual(llvm::join(each, ", "));
}

/// Returns the words that a user can type for the option, such as `-O2`, but not `-O` alone.
std::vector<std::string> spellingsOf(const Option &option) {
  if (!option.joinsValue())
    return {std::string(option.name)};
  std::vector<std::string> spellings;
  spellings.reserve(option.choices.size());
  for (std::string_view choice : option.choices)
    spellings.push_back(std::string(option.name).append(choice));
  return spellings;
}

std::string bashOptions() {
  std::vector<std::string> all;
  for (const Option &option : options())
    llvm::append_range(all, spellingsOf(option));
  return llvm::join(all, " ");
}

std::string bashChoices() {
  std::string text;
  for (const Option &option : options())
    if (!option.choices.empty() && !option.joinsValue())
      text += "  " + std::string(option.name) + ") choices=\"" + llvm::join(option.choices, " ") +
              "\" ;;\n";
  return text;
}

std::string zshOptions() {
  std::string text;
  for (const Option &option : options()) {
    bool hasValue = option.takesValue() && !option.joinsValue();
    std::string values =
        option.name == "-o" ? "_files" : "(" + llvm::join(option.choices, " ") + ")";
    for (const std::string &spelling : spellingsOf(option))
      text += "  '" + spelling + (hasValue && spelling.starts_with("--") ? "=[" : "[") +
              std::string(option.help[0]) + "]" +
              (hasValue ? ":" + std::string(option.value[0]) + ":" + values : "") + "' \\\n";
  }
  return text;
}

} // namespace

std::string fillSlots(std::string text) {
  for (auto [slot, fill] :
       {std::pair<std::string_view, std::string (*)()>{"@MANUAL_OPTIONS@", manualOptions},
        {"@EXTENSIONS@", extensions},
        {"@BASH_OPTIONS@", bashOptions},
        {"  # @BASH_CHOICES@\n", bashChoices},
        {"@ZSH_OPTIONS@", zshOptions}})
    if (size_t at = text.find(slot); at != std::string::npos)
      text.replace(at, slot.size(), fill());
  return text;
}

} // namespace duck::describe
