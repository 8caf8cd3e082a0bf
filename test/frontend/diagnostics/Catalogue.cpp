// Every message has both languages, and every code an explanation, whose examples
// test/frontend/diagnostics/explain.py runs.
#include "frontend/diagnostics/Catalogue.h"
#include "frontend/diagnostics/Explanations.h"

#include <gtest/gtest.h>
#include <set>

namespace duck {
namespace {

std::set<char> placeholdersOf(std::string_view text) {
  std::set<char> digits;
  for (size_t at = 0; at + 2 < text.size(); at++)
    if (text[at] == '{' && text[at + 2] == '}')
      digits.insert(text[at + 1]);
  return digits;
}

TEST(Catalogue, BothLanguagesSayTheSameThings) {
  for (const CatalogueRow &row : catalogue()) {
    auto [english, spanish] = row.text;
    EXPECT_FALSE(english.empty() || spanish.empty()) << english << spanish;
    EXPECT_EQ(placeholdersOf(english), placeholdersOf(spanish)) << english;
    EXPECT_TRUE(row.code.empty() || english != spanish) << english;
  }
}

TEST(Catalogue, EveryCodeIsExplained) {
  for (const CatalogueRow &row : catalogue())
    EXPECT_TRUE(row.code.empty() || explain(row.code, Language::Spanish)) << row.code;
}

TEST(Catalogue, AnArgumentIsNotExpandedAgain) {
  EXPECT_EQ(format(Language::English, Message::Or, {"{1}", "b"}), "{1} or b");
}

} // namespace
} // namespace duck
