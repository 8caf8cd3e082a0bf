// An output's path is chosen so that writing it never destroys the user's work.
#pragma once

#include "tools/duckc/CommandLine.h"

namespace duck {

/// Returns the path that -o gives, or else the source's stem with this extension. Throws a Refusal
/// if -o names a source file, or if the default name belongs to anything that duckc did not make.
std::string chooseOutputPath(const Request &request, std::string_view extension);

/// Returns the kind of --emit that a name suggests, such as `llvm` for `x.ll`.
std::optional<std::string_view> stageSuggestedBy(const std::string &path);

} // namespace duck
