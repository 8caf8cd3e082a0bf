#include "tools/duckc/Files.h"

#include "codegen/SignalsDeferred.h"
#include "tools/duckc/Refusal.h"

#include <charconv>
#include <fcntl.h>
#include <filesystem>
#include <sys/mman.h>
#include <sys/stat.h>
#include <unistd.h>

namespace duck {
namespace {

namespace fs = std::filesystem;

bool writeAll(int descriptor, std::string_view bytes) {
  while (!bytes.empty()) {
    ssize_t written = write(descriptor, bytes.data(), bytes.size());
    if (written < 0 && errno != EINTR)
      return false;
    bytes.remove_prefix(std::max<ssize_t>(written, 0));
  }
  return true;
}

/// Returns 0, or the error's number.
int writeAndClose(int descriptor, std::string_view bytes) {
  if (descriptor < 0)
    return errno;
  int error = writeAll(descriptor, bytes) ? 0 : errno;
  return close(descriptor) == 0 || error != 0 ? error : errno;
}

int replaceFile(const fs::path &path, std::string_view bytes, bool isExecutable) {
  codegen::SignalsDeferred untilRenamed;
  std::string draft = path.parent_path() / ".duckc-XXXXXX";
  int descriptor = mkstemp(draft.data());
  if (descriptor < 0)
    return errno;
  mode_t forbidden = umask(0);
  umask(forbidden);
  fchmod(descriptor, (isExecutable ? 0777 : 0666) & ~forbidden);
  int error = writeAndClose(descriptor, bytes);
  if (error == 0 && rename(draft.c_str(), path.c_str()) != 0)
    error = errno;
  if (error != 0)
    unlink(draft.c_str());
  return error;
}

} // namespace

std::optional<int> descriptorNamedBy(const std::string &path) {
  if (path == "-")
    return STDOUT_FILENO;
  // As many links as Linux follows.
  constexpr int maxLinks = 40;
  std::error_code error;
  fs::path link = fs::absolute(path, error);
  for (int count = 0; count < maxLinks && !error; count++) {
    std::string name = link.filename();
    if (int descriptor = 0;
        fs::equivalent(link.parent_path(), "/proc/self/fd", error) &&
        std::from_chars(name.data(), name.data() + name.size(), descriptor).ec == std::errc())
      return descriptor;
    link = link.parent_path() / fs::read_symlink(link, error);
  }
  return std::nullopt;
}

std::string readFile(const std::string &path, size_t limit) {
  int descriptor = path == "-" ? dup(STDIN_FILENO) : open(path.c_str(), O_RDONLY);
  int error = descriptor < 0 ? errno : 0;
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
  if (descriptor >= 0)
    close(descriptor);
  if (error != 0)
    throw Refusal{Message::CannotRead, {path}, error};
  return bytes;
}

void writeFile(const std::string &path, std::string_view bytes, bool isExecutable) {
  std::error_code ignored;
  int error = 0;
  if (std::optional<int> descriptor = descriptorNamedBy(path))
    error = writeAll(*descriptor, bytes) ? 0 : errno;
  else if (fs::exists(path, ignored) && !fs::is_regular_file(path, ignored))
    error = writeAndClose(open(path.c_str(), O_WRONLY), bytes);
  else if (fs::path linked = fs::canonical(path, ignored); !linked.empty())
    error = replaceFile(linked, bytes, isExecutable);
  else
    error = replaceFile(path, bytes, isExecutable);
  if (error != 0)
    throw Refusal{Message::CannotWrite, {path}, error};
}

bool isSameFile(const std::string &first, const std::string &second) {
  std::error_code ignored;
  return fs::equivalent(first == "-" ? "/dev/stdin" : first, second, ignored);
}

void execute(std::string_view executable, const std::string &name) {
  int descriptor = memfd_create("program", MFD_CLOEXEC);
  std::string ownName = name;
  std::array<char *, 2> arguments = {ownName.data(), nullptr};
  if (descriptor >= 0 && writeAll(descriptor, executable))
    fexecve(descriptor, arguments.data(), environ);
  throw Refusal{Message::CannotRun, {}, errno};
}

} // namespace duck
