// This makes the note that shows how a built-in is called, and what its arguments are.
#pragma once

#include "frontend/diagnostics/Diagnostics.h"
#include "frontend/rules/Dialect.h"

namespace duck {

inline Note usageOf(uint32_t index, const Dialect &dialect, const Diagnostics &diagnostics) {
  const ir::Builtin &builtin = ir::builtins()[index];
  std::string call(dialect.syntax->callSigil);
  call.append(builtin.name).append("(").append(builtin.parameterNames).append(")");
  return {diagnostics.text(Message::HintUsage, call,
                           builtin.help[static_cast<size_t>(diagnostics.language())])};
}

} // namespace duck
