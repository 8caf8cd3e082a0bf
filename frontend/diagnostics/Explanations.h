// `duckc explain` describes a diagnostic's code, with a wrong and a corrected example.
#pragma once

#include "frontend/diagnostics/Catalogue.h"

#include <optional>

namespace duck {

std::optional<std::string> explain(std::string_view code, Language language);
std::string listCodes(Language language);

} // namespace duck
