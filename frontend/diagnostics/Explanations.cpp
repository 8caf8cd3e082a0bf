#include "frontend/diagnostics/Explanations.h"

#include "frontend/source/Strings.h"

namespace duck {
namespace {

struct Example {
  std::string_view file;
  std::string_view text;
  /// An empty command stands for `duckc run FILE`.
  std::string_view command;
};

struct Explanation {
  std::string_view code;
  /// The texts are indexed by Language.
  std::array<std::string_view, 2> text;
  Example wrong, right;
};

constexpr Explanation explanations[] = {
#define EXPLAIN(code, english, spanish, ...) {code, {english, spanish}, __VA_ARGS__},
#include "frontend/diagnostics/Explanations.def"
#undef EXPLAIN
};

std::string wrapped(std::string_view text) {
  constexpr size_t width = 80;
  std::string lines;
  size_t column = 0;
  for (std::string_view word : split(text, ' ')) {
    if (column > 0)
      lines += column + word.size() < width ? ' ' : '\n';
    column = (lines.ends_with('\n') ? 0 : column) + word.size() + 1;
    lines += word;
  }
  return lines + "\n";
}

std::string render(const std::string &title, const Example &example) {
  std::string file(example.file);
  std::string text = "\n" + title + " (" + file + "):\n\n";
  for (std::string_view line : split(trimmed(example.text, "\n"), '\n'))
    text += "    " + std::string(line) + "\n";
  return text + "\n  $ " +
         (example.command.empty() ? "duckc run " + file : std::string(example.command)) + "\n";
}

} // namespace

std::optional<std::string> explain(std::string_view code, Language language) {
  const auto *found = std::ranges::find(explanations, code, &Explanation::code);
  if (found == std::end(explanations))
    return std::nullopt;
  return "[" + std::string(code) + "]\n\n" + wrapped(found->text[static_cast<size_t>(language)]) +
         render(format(language, Message::WrongExample), found->wrong) +
         render(format(language, Message::RightExample), found->right);
}

std::string listCodes(Language language) {
  std::string text = format(language, Message::ListOfCodes) + "\n";
  for (const Explanation &explanation : explanations)
    text.append("  ").append(explanation.code).append("\n");
  return text;
}

} // namespace duck
