// A site is a place in the source, packed into one integer so that a check carries it as an
// immediate.
#pragma once

#include <stdint.h>

/// A site holds a line (25 bits), a column (25 bits) and a length (14 bits). Zero is no place.
typedef uint64_t DuckSite;

enum { DUCK_SITE_NUMBER_MAX = (1 << 25) - 1, DUCK_SITE_LENGTH_MAX = (1 << 14) - 1 };

static inline DuckSite duck_site(uint64_t line, uint64_t column, uint64_t length) {
  const uint64_t longest = DUCK_SITE_LENGTH_MAX;
  return line << 39 | column << 14 | (length < longest ? length : longest);
}

static inline uint32_t duck_site_line(DuckSite site) { return (uint32_t)(site >> 39); }
static inline uint32_t duck_site_column(DuckSite site) { return site >> 14 & DUCK_SITE_NUMBER_MAX; }
static inline uint32_t duck_site_length(DuckSite site) { return site & DUCK_SITE_LENGTH_MAX; }
