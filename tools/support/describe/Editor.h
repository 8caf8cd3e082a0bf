// The parts of the VS Code extension and the playground that list languages, extensions and
// keywords.
#pragma once

#include <map>
#include <string>

namespace duck::describe {

/// By file name: package.json with the languages added, and each one's grammar and configuration,
/// and tables.json with the dialects and the sheets.
std::map<std::string, std::string> editorFiles(const std::string &package);

} // namespace duck::describe
