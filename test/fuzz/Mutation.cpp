// A quick, seeded stand-in for the fuzzers: damaged programs get a message or compile.
#include "frontend/rules/Detection.h"
#include "frontend/source/Decode.h"
#include "test/fuzz/Exercise.h"

#include <fstream>
#include <gtest/gtest.h>
#include <random>

namespace duck::test {
namespace {

std::string mutated(std::string text, std::mt19937 &random) {
  auto below = [&](size_t limit) { return random() % limit; };
  for (size_t edits = 1 + below(3); edits > 0; edits--) {
    size_t at = below(text.size());
    switch (below(4)) {
    case 0: text.erase(at, 1 + below(12)); break;
    case 1: text.insert(at, text.substr(below(text.size()), 1 + below(20))); break;
    case 2: text[at] = static_cast<char>('0' + below(10)); break;
    default: text[at] = static_cast<char>(below(256));
    }
  }
  return text;
}

class Mutation : public testing::TestWithParam<const char *> {};

TEST_P(Mutation, NothingCrashes) {
  constexpr int rounds = 1500;
  std::ifstream file(std::string(DUCK_ROOT "/") + GetParam());
  std::string original(std::istreambuf_iterator<char>(file), {});
  ASSERT_FALSE(original.empty());
  const Dialect *dialect =
      dialectByExtension(GetParam()) ? &guessDialect(GetParam(), decode(original)) : nullptr;
  std::mt19937 random(1);
  int valid = 0;
  for (int round = 0; round < rounds; round++) {
    std::string text = mutated(original, random);
    ASSERT_NO_THROW(valid += dialect ? exerciseSource(text, *dialect) : exerciseQuadruples(text))
        << text;
  }
  // Both the refusals and the later phases were reached.
  EXPECT_GT(valid, 10);
  EXPECT_LT(valid, rounds / 2);
}

INSTANTIATE_TEST_SUITE_P(Examples, Mutation,
                         testing::Values("docs/examples/fib.bd", "docs/examples/alcancia.patito",
                                         "docs/examples/estudio.itp", "docs/examples/tree.mms",
                                         "docs/examples/squares.quad"));

} // namespace
} // namespace duck::test
