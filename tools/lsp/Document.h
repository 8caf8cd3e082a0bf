// A Document is one open file. It holds what the front end made of the file, and converts between
// the source's offsets and the editor's positions.
#pragma once

#include "frontend/Frontend.h"
#include "tools/lsp/Symbols.h"

namespace duck::lsp {

/// The protocol counts from 0, and in UTF-16 units of the text as the editor has it.
struct EditorPosition {
  int64_t line = 0;
  int64_t character = 0;
};

/// The settings say how a file is read, and what the editor can show.
struct Settings {
  FrontendOptions frontend;
  /// This is the language that the editor takes the file to be in.
  std::string languageId;
  bool takesMarkdown = false;
  bool takesCodeActions = false;
  bool takesSymbolTree = false;
  bool takesRelatedInformation = false;
  bool takesLabelOffsets = false;
};

/// Returns the file that a URI names: `/a b.quack` for `git:/a%20b.quack?ref=HEAD`.
std::string pathOf(std::string_view uri);

class Document {
public:
  Document(std::string uri, std::string_view text, const Settings &settings);
  Document(const Document &) = delete;
  Document &operator=(const Document &) = delete;

  EditorPosition positionOf(uint32_t offset) const;
  uint32_t offsetOf(EditorPosition position) const;
  /// Returns the name that the position is in or just after, or null if there is none.
  const Occurrence *occurrenceAt(EditorPosition position) const;

  const std::string uri;
  const Settings settings;
  Unit unit;
  std::vector<Occurrence> occurrences;

private:
  /// This holds the editor's column for each offset of the source, and for its end.
  std::vector<uint32_t> columns;
};

} // namespace duck::lsp
