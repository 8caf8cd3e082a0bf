// Reading a number needs the C++ library fast_float, which this header puts behind a C interface.
#pragma once

/// Returns the double nearest to a well-formed decimal number, or infinity if that is too large.
double duck_nearest_float(const char *text, const char *end);
