// The catalogue holds every message of the compiler and the runtime, in English and Spanish.
#pragma once

#include "ir/Problem.h"
#include "ir/Program.h"
#include "runtime/runtime.h"

#include <span>

namespace duck {

using ir::Language;

enum class Message : uint16_t {
#define MESSAGE(id, code, english, spanish) id,
#include "frontend/diagnostics/Catalogue.def"
};

struct CatalogueRow {
  std::string_view code;
  /// The texts are indexed by Language.
  std::array<std::string_view, 2> text;
};

std::span<const CatalogueRow> catalogue();
std::string_view codeOf(Message message);
std::string format(Language language, Message message,
                   const std::vector<std::string> &arguments = {});

Message messageFor(ir::ProblemKind kind);
Message messageFor(DuckMessage message);

} // namespace duck
