// These functions manage large blocks of zeroed memory, which cost nothing until they are touched.
#pragma once

#include "runtime/core/site.h"

#include <stddef.h>

/// Having no room is a runtime error at `site`.
__attribute__((malloc, returns_nonnull)) void *duck_allocate(DuckSite site, size_t size);
void duck_release(void *block, size_t size);

/// Resizes the block of a list that grows. The block is null or from an earlier call, and its new
/// part is not zeroed.
void *duck_resize(DuckSite site, void *block, size_t size);

enum { DUCK_LARGE_PAGE = 2 << 20 };

/// Asks for large pages, which spare a block that is wholly used most of its page faults.
void duck_expect_to_fill(void *block, size_t size);

/// Zeroes memory. Large blocks go back to the system, and are not written page by page.
void duck_clear(void *block, size_t size);
