// The build runs `duck-describe SOURCE-FOLDER BUILD-FOLDER`. It writes the files that list options,
// dialects, sheets or keywords, so that none of them can fall behind the compiler's tables.
#include "tools/support/describe/Editor.h"
#include "tools/support/describe/Sheets.h"
#include "tools/support/describe/Templates.h"

#include <filesystem>
#include <fstream>
#include <iostream>
#include <sstream>

namespace {

namespace fs = std::filesystem;

std::string read(const fs::path &path) {
  std::ifstream file;
  file.exceptions(std::ios::failbit);
  file.open(path);
  return (std::ostringstream() << file.rdbuf()).str();
}

void write(const fs::path &path, const std::string &text) {
  fs::create_directories(path.parent_path());
  std::ofstream file;
  file.exceptions(std::ios::failbit);
  file.open(path);
  file << text << std::flush;
}

void describe(const fs::path &source, const fs::path &build) {
  for (std::string name : {"duckc.1", "completion.bash", "completion.zsh"})
    write(build / "package" / name,
          duck::describe::fillSlots(read(source / "tools/support/package" / (name + ".in"))));
  for (const auto &[name, text] :
       duck::describe::editorFiles(read(source / "tools/web/vscode/package.json")))
    write(build / "editor" / name, text);
  write(build / "grader/sheets.json", duck::describe::sheetsAsJson());
}

} // namespace

int main(int count, char **arguments) {
  try {
    if (count != 3)
      throw std::invalid_argument("usage: duck-describe SOURCE-FOLDER BUILD-FOLDER");
    describe(arguments[1], arguments[2]);
  } catch (const std::exception &error) {
    std::cerr << error.what() << "\n";
    return 1;
  }
}
