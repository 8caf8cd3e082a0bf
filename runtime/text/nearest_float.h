// The one C++ function that reading numbers needs: fast_float, behind a C interface.
#pragma once

/// The double nearest to a well-formed decimal number. Infinite if that is too large.
double duck_nearest_float(const char *text, const char *end);
