// The libFuzzer target. DUCK_FUZZ names the dialects to take turns with, or is `quad`.
#include "test/fuzz/Exercise.h"

#include <sstream>

namespace {

std::vector<const duck::Dialect *> chosenDialects() {
  const char *setting = std::getenv("DUCK_FUZZ");
  std::istringstream names(setting ? setting : "babyduck");
  std::vector<const duck::Dialect *> chosen;
  for (std::string name; names >> name;)
    chosen.push_back(duck::findDialect(name));
  return chosen;
}

} // namespace

extern "C" int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
  static const std::vector<const duck::Dialect *> dialects = chosenDialects();
  std::string_view bytes(reinterpret_cast<const char *>(data), size);
  if (const duck::Dialect *dialect = dialects[size % dialects.size()])
    duck::test::exerciseSource(bytes, *dialect);
  else
    duck::test::exerciseQuadruples(bytes);
  return 0;
}
