#include "tools/explorer/Listings.h"

#include "ir/text/Spelling.h"

#include <llvm/ADT/StringExtras.h>
#include <llvm/ADT/StringMap.h>

namespace duck::explorer {
namespace {

using llvm::StringRef;

uint32_t leadingNumber(StringRef text) {
  uint32_t number = 0;
  return text.consumeInteger(10, number) ? 0 : number;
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
  llvm::StringMap<uint32_t> linesByNode;
  for (StringRef line : llvm::split(module, '\n'))
    if (line.starts_with("!"))
      linesByNode[line.split(' ').first] = leadingNumber(line.split("line: ").second);

  Listing rows;
  bool isInFunction = false;
  for (StringRef line : llvm::split(module, '\n')) {
    isInFunction |= line.starts_with("define") && !line.contains("@duck_entry");
    if (isInFunction && !line.empty()) {
      auto [code, rest] = line.split(" !dbg ");
      StringRef node = rest.take_until([](char each) { return each == ',' || each == ' '; });
      rows.push_back(
          {code.split("; preds").first.rtrim(", ").str() + (rest.ends_with("{") ? " {" : ""),
           linesByNode.lookup(node)});
    }
    isInFunction &= line != "}";
  }
  return rows;
}

Listing listAssembly(std::string_view assembly) {
  Listing rows;
  uint32_t sourceLine = 0;
  bool isInFunction = false;
  for (StringRef line : llvm::split(assembly, '\n')) {
    StringRef code = line.split(" #").first.trim();
    bool isLabel = code.ends_with(":") && !code.starts_with("#");
    if (line.starts_with("\t.type") && line.contains("@function"))
      isInFunction = !line.contains("duck_entry");
    else if (code.starts_with(".Lfunc_end"))
      isInFunction = false;
    else if (code.consume_front(".loc\t"))
      sourceLine = leadingNumber(code.split(' ').second);
    else if (isInFunction && isLabel && !code.starts_with(".Ltmp") && !code.starts_with(".Lfunc"))
      rows.push_back({code.str()});
    else if (isInFunction && !code.empty() && llvm::isAlpha(code[0]))
      rows.push_back(
          {"  " + code.split('\t').first.str() + " " + code.split('\t').second.str(), sourceLine});
  }
  return rows;
}

} // namespace duck::explorer
