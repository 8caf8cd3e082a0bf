#include "tools/lsp/ClientProcess.h"

#include <cerrno>
#include <csignal>
#include <cstdlib>
#include <thread>

namespace duck::lsp {

void exitWhenGone(int64_t process) {
  // Signal 0 is not sent; it only asks whether the process exists.
  auto exists = [process] { return kill(static_cast<pid_t>(process), 0) == 0 || errno == EPERM; };
  if (process <= 0 || process > INT32_MAX || !exists())
    return;
  std::thread([exists] {
    while (exists())
      std::this_thread::sleep_for(std::chrono::seconds(1));
    std::_Exit(1);
  }).detach();
}

} // namespace duck::lsp
