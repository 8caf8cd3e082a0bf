// Keeps the compile time of a huge function linear. LLVM searches all of a function's float
// constants for each new one, but keeps no such list of ints. So each is written as its bits.
#pragma once

#include "codegen/lower/Lowered.h"

namespace duck::codegen {

void spellFloatsAsBits(const Lowered &lowered);

} // namespace duck::codegen
