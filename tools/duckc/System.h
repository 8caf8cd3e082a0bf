// This is all that the driver asks of the system under it. linux/System.cpp implements it, and so
// does tools/web/module/System.cpp. A function that cannot do its job throws a Refusal.
#pragma once

#include "ir/Program.h"
#include "tools/lsp/Server.h"

namespace duck::system {

/// Opens a file for `readFile`, and returns its descriptor or a negated errno value.
int openToRead(const std::string &path);

/// Reads a file, or standard input for `-`. It stops after `limit` bytes, so an endless file ends.
std::string readFile(const std::string &path, size_t limit);

/// A stream is written to as it stands, so `>>` appends. A file is replaced whole, or else stays as
/// it was.
void writeFile(const std::string &path, std::string_view bytes, bool isExecutable = false);

enum class Entry : uint8_t {
  None,
  ReadableFile,
  /// A stream is `-`, `/dev/stdout`, `/dev/fd/3` or the like, which the shell has opened.
  Stream,
  Other
};

Entry entryAt(const std::string &path);
/// Returns the size of a regular file, and 0 for anything else.
uint64_t sizeOf(const std::string &path);
bool isSameFile(const std::string &first, const std::string &second);

/// Replaces this process with the executable, which never touches the disk.
[[noreturn]] void execute(std::string_view executable, const std::string &name);

/// Ends duckc soon after that process ends, so that it does not outlive an editor that has crashed.
/// One that cannot be seen from here, as from inside a container or WSL, is not watched.
void exitWhenGone(int64_t process);

// These two may take for ever. They return the exit status, except where nothing may block: there
// they return at once, and leave the rest to the host.

int runInVm(ir::Program program, bool traces, bool withAddresses);
int serve(lsp::Server server);

} // namespace duck::system
