// Keeps the server from outliving an editor that has crashed.
#pragma once

#include <cstdint>

namespace duck::lsp {

/// Ends duckc soon after that process ends. One that cannot be seen from here, as from inside a
/// container or WSL, is not watched.
void exitWhenGone(int64_t process);

} // namespace duck::lsp
