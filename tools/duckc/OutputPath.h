// Chooses where an output goes, so that it never destroys the user's work.
#pragma once

#include "tools/duckc/CommandLine.h"

namespace duck {

/// As -o says, or else the source's stem with this extension. Throws a Refusal if -o names a source
/// file, or if the default name belongs to anything that duckc did not make.
std::string chooseOutputPath(const Request &request, std::string_view extension);

/// For a name such as `x.ll`: the kind of --emit that it suggests.
std::optional<std::string_view> stageSuggestedBy(const std::string &path);

} // namespace duck
