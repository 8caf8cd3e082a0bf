#include "tools/explorer/Listings.h"

#include "frontend/source/Strings.h"
#include "ir/text/Spelling.h"

#include <charconv>

namespace duck::explorer {
namespace {

uint32_t leadingNumber(std::string_view text) {
  uint32_t number = 0;
  std::from_chars(text.data(), text.data() + text.size(), number);
  return number;
}

} // namespace

Listing listQuadruples(const ir::Program &program) {
  Listing rows;
  for (const ir::Function &function : program.functions) {
    ir::OperandNames names(program, function);
    for (uint32_t number : function.quadNumbers()) {
      rows.push_back({names.spell(program.quads[number]), program.quads[number].position.line});
    }
  }
  return rows;
}

Listing listLlvm(std::string_view module) {
  std::vector<std::string_view> lines = split(module, '\n');
  std::map<std::string_view, uint32_t> linesByNode;
  for (std::string_view line : lines)
    if (line.starts_with("!"))
      linesByNode[before(line, " ")] = leadingNumber(after(line, "line: "));

  Listing rows;
  bool isInFunction = false;
  for (std::string_view line : lines) {
    isInFunction |= line.starts_with("define") && !contains(line, "@duck_entry");
    if (isInFunction && !line.empty()) {
      std::string_view code = before(before(line, " !dbg "), "; preds");
      std::string_view rest = after(line, " !dbg ");
      rows.push_back({std::string(code.substr(0, code.find_last_not_of(", ") + 1)) +
                          (rest.ends_with("{") ? " {" : ""),
                      linesByNode[rest.substr(0, rest.find_first_of(", "))]});
    }
    isInFunction &= line != "}";
  }
  return rows;
}

Listing listAssembly(std::string_view assembly) {
  Listing rows;
  uint32_t sourceLine = 0;
  bool isInFunction = false;
  for (std::string_view line : split(assembly, '\n')) {
    std::string_view code = trimmed(before(line, " #"));
    bool isLabel = code.ends_with(":") && !code.starts_with("#");
    if (line.starts_with("\t.type") && contains(line, "@function"))
      isInFunction = !contains(line, "duck_entry");
    else if (code.starts_with(".Lfunc_end"))
      isInFunction = false;
    else if (code.starts_with(".loc\t"))
      sourceLine = leadingNumber(after(code, " "));
    else if (isInFunction && isLabel && !code.starts_with(".Ltmp") && !code.starts_with(".Lfunc"))
      rows.push_back({std::string(code)});
    else if (isInFunction && !code.empty() && code[0] >= 'a' && code[0] <= 'z')
      rows.push_back(
          {std::string("  ").append(before(code, "\t")).append(" ").append(after(code, "\t")),
           sourceLine});
  }
  return rows;
}

} // namespace duck::explorer
