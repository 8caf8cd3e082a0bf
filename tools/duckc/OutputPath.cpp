#include "tools/duckc/OutputPath.h"

#include "frontend/source/Decode.h"
#include "ir/text/Printer.h"
#include "tools/duckc/Refusal.h"
#include "tools/duckc/System.h"
#include "tools/explorer/Page.h"

#include <filesystem>

namespace duck {
namespace {

using system::Entry;

/// This many bytes get past a page's style sheet, or the comments above a program.
constexpr size_t bytesToJudgeBy = 1 << 16;

/// Returns the first bytes of a readable file, and an empty string for anything else.
std::string startOf(const std::string &path) {
  return system::entryAt(path) == Entry::ReadableFile ? system::readFile(path, bytesToJudgeBy) : "";
}

bool isOurs(const std::string &path) {
  std::string start = startOf(path);
  return explorer::isOurPage(start) ||
         (start.find('\0') != std::string::npos && codegen::isOurBinary(path));
}

bool isSource(const std::string &path, Stage stage) {
  std::string start = startOf(path);
  if (start.empty() || isOurs(path) || (stage == Stage::Quads && ir::isPrintedProgram(start)))
    return false;
  // No stage's output starts with a program's heading.
  Heading heading = headingOf(decode(start));
  bool startsLikeProgram = dialectByFirstWord(heading.word) && heading.mark != 0;
  return dialectByExtension(path) || startsLikeProgram || start.find("duckc-quads ") == 0 ||
         (heading.word == "duckc" && extensionOf(path) == ".quad");
}

std::string defaultPath(const Request &request, const std::string &extension) {
  if (request.stage == Stage::Runtime)
    return "runtime" + extension;
  if (request.operands[0] == "-")
    return extension.empty() ? "a.out" : "a" + extension;
  std::string stem = std::filesystem::path(request.operands[0]).stem();
  return (stem == "-" ? "./-" : stem) + extension;
}

} // namespace

std::string chooseOutputPath(const Request &request, std::string_view extension) {
  std::string path =
      request.output ? *request.output : defaultPath(request, std::string(extension));
  if (path == "-")
    return path;
  bool isInput = !request.operands.empty() && system::isSameFile(request.operands[0], path);
  if (isInput || isSource(path, request.stage))
    throw Refusal{Message::WouldReplaceInput, {path}};
  if (!request.output && system::entryAt(path) != Entry::None && !isOurs(path))
    throw Refusal{Message::WouldReplaceOther, {path}};
  return path;
}

std::optional<std::string_view> stageSuggestedBy(const std::string &path) {
  constexpr std::pair<std::string_view, std::string_view> kinds[] = {
      {".quad", "quads"}, {".dot", "cfg"}, {".ll", "llvm"}, {".s", "asm"},
      {".asm", "asm"},    {".o", "obj"},   {".obj", "obj"}};
  for (auto [extension, kind] : kinds)
    if (extensionOf(path) == extension)
      return kind;
  return std::nullopt;
}

} // namespace duck
