// Guesses what a user meant by a word: one in another case, from another language, or misspelt.
#pragma once

#include <optional>
#include <string>
#include <vector>

namespace duck {

std::string lowerCase(std::string_view text);

/// The words of `vocabulary` that mean what `word` means elsewhere, or that differ from it in case.
std::vector<std::string> synonymsAmong(const std::string &word,
                                       const std::vector<std::string> &vocabulary);

/// Keeps the candidate that is most like a misspelt word.
class ClosestWord {
public:
  explicit ClosestWord(const std::string &word);

  void consider(std::string_view candidate);
  const std::optional<std::string> &best() const { return closest; }

private:
  std::string word;
  unsigned allowed;
  std::optional<std::string> closest;
};

} // namespace duck
