// This file renders diagnostics as JSON, for other programs; docs/diagnostics.md lists the fields.
#include "frontend/diagnostics/Json.h"

#include "frontend/diagnostics/Diagnostics.h"

namespace duck {
namespace {

Json rangeOf(const Source &source, Span span) {
  auto point = [&](Span at) {
    ir::Position position = source.position(at);
    return Json{{"line", position.line}, {"column", position.column}};
  };
  return {{"start", point(span.start())}, {"end", point(span.after())}};
}

Json describe(const Source &source, const Fix &fix) {
  Json edits = Json::array();
  for (const Replacement &replacement : fix.replacements)
    edits.push_back({{"range", rangeOf(source, replacement.span)}, {"text", replacement.text}});
  return {{"message", fix.title}, {"edits", edits}};
}

Json describe(const Source &source, const Diagnostic &diagnostic) {
  Json notes = Json::array();
  for (const Note &note : diagnostic.notes) {
    notes.push_back({{"message", note.text}});
    if (note.span)
      notes.back()["range"] = rangeOf(source, *note.span);
  }
  Json fixes = Json::array();
  for (const Fix &fix : diagnostic.fixes)
    fixes.push_back(describe(source, fix));
  return {{"file", source.name()},
          {"code", diagnostic.code},
          {"severity", diagnostic.severity == Severity::Error ? "error" : "warning"},
          {"range", rangeOf(source, diagnostic.span)},
          {"message", diagnostic.message},
          {"notes", notes},
          {"fixes", fixes}};
}

} // namespace

std::string renderJson(const Diagnostics &diagnostics, const Source &source) {
  std::string text;
  for (const Diagnostic &diagnostic : diagnostics.sorted())
    text += toText(describe(source, diagnostic)) + "\n";
  return text;
}

} // namespace duck
