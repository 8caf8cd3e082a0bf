// These functions guess what a user meant by a word that is in the wrong case, comes from another
// language, or is misspelt.
#pragma once

#include <optional>
#include <string>
#include <vector>

namespace duck {

std::string lowerCase(std::string_view text);

/// Returns the words of `vocabulary` that mean what `word` means in another language, or that
/// differ from it only in case.
std::vector<std::string> synonymsAmong(const std::string &word,
                                       const std::vector<std::string> &vocabulary);

/// Returns whether C, Java, Python or PSeInt gives the word a meaning that no one would give a variable.
bool isForeignKeyword(std::string_view word);

/// Returns whether the word is C's `printf` or `scanf`, whose arguments would be wrong under
/// another name.
inline bool takesFormat(std::string_view word) { return word == "printf" || word == "scanf"; }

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
