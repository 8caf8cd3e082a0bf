#include "frontend/rules/Sheet.h"

namespace duck {

std::span<const Sheet> sheets() {
  using enum LoopShape;
  using enum Feature;
  // clang-format off
  static constexpr Sheet table[] = {
      {"littleduck-2020", "babyduck",  "",   {},                   "> < <>",          {}},
      {"littleduck-2024", "babyduck",  "[]", {BodyFirst, DoWhile}, "> < !=",          {MainAndEnd}},
      {"babyduck-2025",   "babyduck",  "[]", {WhileDo},            "> < !=",          {MainAndEnd}},
      {"patito-2025",     "patito-es", "{}", {WhileDo},            "> < != ==",       {MainAndEnd, Results}},
      {"littleduck-2026", "babyduck",  "[]", {DoWhile},            "> < != == >= <=", {MainAndEnd, Strings}},
  };
  // clang-format on
  return table;
}

} // namespace duck
