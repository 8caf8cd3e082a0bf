// One open file: what the front end made of it, and the way between its offsets and the editor's.
#pragma once

#include "frontend/Frontend.h"
#include "tools/lsp/Symbols.h"

namespace duck::lsp {

/// As the protocol counts: from 0, and in UTF-16 units of the text as the editor has it.
struct EditorPosition {
  int64_t line = 0;
  int64_t character = 0;
};

/// How a file is read, and what the editor said that it can show.
struct Settings {
  FrontendOptions frontend;
  /// What the editor takes the file to be.
  std::string languageId;
  bool takesMarkdown = false;
  bool takesCodeActions = false;
  bool takesSymbolTree = false;
  bool takesRelatedInformation = false;
};

class Document {
public:
  Document(std::string uri, std::string_view text, const Settings &settings);
  Document(const Document &) = delete;
  Document &operator=(const Document &) = delete;

  EditorPosition positionOf(uint32_t offset) const;
  uint32_t offsetOf(EditorPosition position) const;
  /// The name that the position is in, or just after.
  const Occurrence *occurrenceAt(EditorPosition position) const;

  const std::string uri;
  const Settings settings;
  Unit unit;
  std::vector<Occurrence> occurrences;

private:
  /// For each offset of the source, and for its end: the editor's column.
  std::vector<uint32_t> columns;
};

} // namespace duck::lsp
