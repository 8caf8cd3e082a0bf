#include "tools/explorer/Page.h"

#include "ir/text/Printer.h"
#include "tools/explorer/Listings.h"
#include "tools/explorer/Recording.h"

#include <duck_embedded_page.h>
#include <llvm/Support/JSON.h>

namespace duck::explorer {
namespace {

namespace json = llvm::json;

json::Value text(const std::string &bytes) {
  return json::isUTF8(bytes) ? bytes : json::fixUTF8(bytes);
}

json::Array rowsOf(const Listing &listing) {
  json::Array rows;
  for (const Row &row : listing)
    rows.push_back(json::Array{text(row.text), row.sourceLine});
  return rows;
}

json::Array accessesOf(const std::vector<vm::Access> &accesses) {
  json::Array all;
  for (const vm::Access &access : accesses)
    all.push_back(json::Array{text(access.name), text(access.value),
                              access.owner.isGlobal()      ? "global"
                              : access.owner.isTemporary() ? "temporary"
                                                           : "local"});
  return all;
}

json::Object runOf(const ir::Program &program) {
  Recording recording = record(program);
  json::Array steps;
  for (size_t index = 0; index < recording.steps.size(); index++) {
    const vm::Step &step = recording.steps[index];
    const ir::Quad &quad = program.quads[step.quad];
    json::Object entry{{"row", step.quad + step.function + 1},
                       {"reads", accessesOf(step.reads)},
                       {"writes", accessesOf(step.writes)}};
    bool failed = index + 1 == recording.steps.size() && !recording.errors.empty();
    if (quad.callsFunction() && !failed)
      entry["enters"] = text(program.functions[quad.left.index].name);
    if (ir::leavesFunction(quad.opcode) && step.depth > 0 && !failed)
      entry["leaves"] = true;
    if (!recording.printed[index].empty())
      entry["prints"] = text(recording.printed[index]);
    steps.push_back(std::move(entry));
  }
  return json::Object{{"main", text(program.functions.back().name)},
                      {"steps", std::move(steps)},
                      {"errors", text(recording.errors)},
                      {"isCutShort", recording.isCutShort}};
}

json::Object dataOf(Unit &unit, const codegen::Options &options) {
  Listing source;
  for (uint32_t line = 1; line <= unit.source.lineCount(); line++)
    source.push_back({unit.source.utf8(unit.source.line(line)), line});
  json::Object data{{"name", text(unit.source.name())},
                    {"language", unit.diagnostics.language() == Language::Spanish ? "es" : "en"},
                    {"diagnostics", text(renderText(unit.diagnostics, unit.source, false))}};
  if (!unit.diagnostics.hasErrors()) {
    ir::Program program = unit.generate();
    // The positions in a file of quadruples are those of the lines that it carries.
    if (!unit.dialect) {
      source.clear();
      for (const auto &[number, line] : program.lines)
        source.push_back({line, number});
    }
    auto compiled = [&](codegen::Product product) {
      return codegen::compile(program, options, product);
    };
    data["quads"] = rowsOf(listQuadruples(program));
    data["lowered"] = rowsOf(listLlvm(compiled(codegen::Product::LoweredIr)));
    data["optimised"] = rowsOf(listLlvm(compiled(codegen::Product::OptimisedIr)));
    data["assembly"] = rowsOf(listAssembly(compiled(codegen::Product::Assembly)));
    data["symbols"] = text(ir::printSymbolTables(program));
    data["run"] = runOf(program);
  }
  data["source"] = rowsOf(source);
  return data;
}

} // namespace

bool isOurPage(std::string_view start) {
  auto has = [&](std::string_view part) { return start.find(part) != std::string_view::npos; };
  // duckc 0.1 did not name itself as the generator.
  bool isFromFirstRelease = has("<title>duckc</title>\n<style>:root {") &&
                            has("</main>\n<script id=\"data\" type=\"application/json\">");
  return start.starts_with("<!doctype html>\n") &&
         (has("<meta name=\"generator\" content=\"duckc explore\">") || isFromFirstRelease);
}

std::string makePage(Unit &unit, codegen::Options options) {
  options.debugging = codegen::Debugging::Lines;
  std::string plain;
  llvm::raw_string_ostream(plain) << json::Value(dataOf(unit, options));
  // With no `<` in it, nothing that the program says can end the script element.
  std::string data;
  for (char byte : plain)
    data += byte == '<' ? "\\u003c" : std::string(1, byte);

  // From the last slot to the first, so that no filling is searched for a slot.
  std::string page(embedded::pageMarkup());
  for (auto [slot, filling] :
       {std::pair<std::string_view, std::string_view>{"/*script*/", embedded::pageScript()},
        {"/*data*/", data},
        {"/*style*/", embedded::pageStyle()}})
    page.replace(page.find(slot), slot.size(), filling);
  return page;
}

} // namespace duck::explorer
