// The parts of the VS Code extension that list languages, extensions and keywords.
#pragma once

#include <map>
#include <string>

namespace duck::describe {

/// By file name: package.json with the languages added, and each one's grammar and configuration.
std::map<std::string, std::string> editorFiles(const std::string &package);

} // namespace duck::describe
