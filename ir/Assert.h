// DUCK_ASSERT tests the compiler's own invariants. It stays on in every build, because stopping is
// better than making a wrong program. The standard `assert` would not do: code that includes LLVM's
// headers must be compiled with NDEBUG, as LLVM was.
#pragma once

#include <cstdio>
#include <cstdlib>

namespace duck {

[[noreturn]] inline void failAssertion(const char *condition, const char *file, int line) {
  std::fprintf(stderr, "duckc: internal error: %s:%d: %s does not hold\n", file, line, condition);
  std::abort();
}

} // namespace duck

#define DUCK_ASSERT(condition)                                                                     \
  ((condition) ? void() : ::duck::failAssertion(#condition, __FILE_NAME__, __LINE__))
