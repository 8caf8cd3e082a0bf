// Reading, writing and starting files. Each function throws a Refusal when it cannot.
#pragma once

#include <optional>
#include <string>

namespace duck {

/// The path `-` is standard input. Stops after `limit` bytes, so that an endless file ends.
std::string readFile(const std::string &path, size_t limit);

/// For `-`, `/dev/stdout`, `/dev/fd/3` and the like: the stream that the shell has opened.
std::optional<int> descriptorNamedBy(const std::string &path);

/// Such a stream is written to as it stands, so `>>` appends. A file is replaced whole, or else
/// stays as it was.
void writeFile(const std::string &path, std::string_view bytes, bool isExecutable = false);

bool isSameFile(const std::string &first, const std::string &second);

/// Replaces this process with the executable, which never touches the disk.
[[noreturn]] void execute(std::string_view executable, const std::string &name);

} // namespace duck
