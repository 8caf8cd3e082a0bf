// Diagnostics for other programs; docs/diagnostics.md lists the fields.
#include "frontend/diagnostics/Diagnostics.h"

#include <llvm/Support/JSON.h>

namespace duck {
namespace {

void putRange(llvm::json::OStream &json, const Source &source, Span span) {
  auto putPoint = [&](const char *key, Span point) {
    ir::Position position = source.position(point);
    json.attributeObject(key, [&] {
      json.attribute("line", position.line);
      json.attribute("column", position.column);
    });
  };
  json.attributeObject("range", [&] {
    putPoint("start", span.start());
    putPoint("end", span.after());
  });
}

void putFix(llvm::json::OStream &json, const Source &source, const Fix &fix) {
  json.attribute("message", fix.title);
  json.attributeArray("edits", [&] {
    for (const Replacement &replacement : fix.replacements)
      json.object([&] {
        putRange(json, source, replacement.span);
        json.attribute("text", replacement.text);
      });
  });
}

void putDiagnostic(llvm::json::OStream &json, const Source &source, const Diagnostic &diagnostic) {
  const std::string &name = source.name();
  json.attribute("file", llvm::json::isUTF8(name) ? name : llvm::json::fixUTF8(name));
  json.attribute("code", llvm::StringRef(diagnostic.code));
  json.attribute("severity", diagnostic.severity == Severity::Error ? "error" : "warning");
  putRange(json, source, diagnostic.span);
  json.attribute("message", diagnostic.message);
  json.attributeArray("notes", [&] {
    for (const Note &note : diagnostic.notes)
      json.object([&] {
        json.attribute("message", note.text);
        if (note.span)
          putRange(json, source, *note.span);
      });
  });
  json.attributeArray("fixes", [&] {
    for (const Fix &fix : diagnostic.fixes)
      json.object([&] { putFix(json, source, fix); });
  });
}

} // namespace

std::string renderJson(const Diagnostics &diagnostics, const Source &source) {
  std::string text;
  llvm::raw_string_ostream out(text);
  for (const Diagnostic &diagnostic : diagnostics.sorted()) {
    llvm::json::OStream json(out);
    json.object([&] { putDiagnostic(json, source, diagnostic); });
    out << "\n";
  }
  return text;
}

} // namespace duck
