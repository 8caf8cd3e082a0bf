// This header declares the text helpers that the compiler shares with the runtime, for use from
// C++.
#pragma once

#include <cstddef>
#include <cstdint>

extern "C" {
#include "runtime/text/excerpt.h"
#include "runtime/text/numbers.h"
#include "runtime/text/unicode.h"
}
