// Beginners make some mistakes so often that each deserves a message of its own.
//
// A mistake is a function that looks at the tokens around an error, and returns a repair if the
// error is that mistake. To add one, write its function under an example, in the file of its
// subject, and add it to the table that ends that file. The first mistake that matches wins.
#pragma once

#include "frontend/recovery/ErrorSite.h"

namespace duck::recovery {

using Mistake = std::optional<Repair> (*)(const ErrorSite &site);
using Mistakes = std::initializer_list<Mistake>;

extern const Mistakes languageMistakes, earlyEndMistakes, callMistakes, argumentMistakes,
    statementMistakes, declarationMistakes, bracketMistakes, lexicalMistakes, shorthandMistakes,
    keywordMistakes, declaratorMistakes, expressionMistakes, characterMistakes;

inline std::optional<Repair> repairKnownMistake(const ErrorSite &site) {
  // A mistake that explains more of the text comes before one that explains a single token.
  for (Mistakes subject :
       {languageMistakes, earlyEndMistakes, callMistakes, argumentMistakes, statementMistakes,
        declarationMistakes, bracketMistakes, lexicalMistakes, shorthandMistakes, keywordMistakes,
        declaratorMistakes, expressionMistakes, characterMistakes})
    for (Mistake mistake : subject)
      if (std::optional<Repair> repair = mistake(site))
        return repair;
  return std::nullopt;
}

} // namespace duck::recovery
