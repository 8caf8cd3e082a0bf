// The VS Code extension and the playground list languages, extensions and keywords. Those lists are
// made here from the compiler's tables.
#pragma once

#include <map>
#include <string>

namespace duck::describe {

/// Returns the text of each file by its name: package.json with the languages added, each
/// language's grammar and configuration, and tables.json with the dialects and the sheets.
std::map<std::string, std::string> editorFiles(const std::string &package);

} // namespace duck::describe
