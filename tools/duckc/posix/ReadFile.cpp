// Reading a file is the same on Linux and in WebAssembly, once the system has opened it.
#include "tools/duckc/Refusal.h"
#include "tools/duckc/System.h"

#include <unistd.h>

namespace duck::system {

std::string readFile(const std::string &path, size_t limit) {
  const bool isStandardInput = path == "-";
  int descriptor = isStandardInput ? STDIN_FILENO : openToRead(path);
  int error = descriptor < 0 ? -descriptor : 0;
  std::string bytes;
  std::array<char, 1 << 16> chunk;
  while (error == 0 && bytes.size() < limit) {
    ssize_t count = read(descriptor, chunk.data(), chunk.size());
    if (count == 0)
      break;
    if (count > 0)
      bytes.append(chunk.data(), count);
    else if (errno != EINTR)
      error = errno;
  }
  if (descriptor >= 0 && !isStandardInput)
    close(descriptor);
  if (error != 0)
    throw Refusal{Message::CannotRead, {path}, error};
  return bytes;
}

} // namespace duck::system
