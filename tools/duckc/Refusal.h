// duckc refuses a command for wrong usage, or for a file that cannot be read or written.
#pragma once

#include "frontend/diagnostics/Catalogue.h"

namespace duck {

enum ExitStatus : uint8_t { Success = 0, CompileErrors = 1, Refused = 2 };

/// A Refusal is thrown to the driver, which words it in the user's language and exits with Refused.
struct Refusal {
  Message message;
  std::vector<std::string> arguments;
  /// If this errno value is not 0, its description becomes the message's last argument.
  int errorNumber = 0;
};

} // namespace duck
