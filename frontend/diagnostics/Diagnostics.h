// The errors and warnings of one file.
#pragma once

#include "frontend/diagnostics/Catalogue.h"
#include "frontend/source/Source.h"

#include <optional>

namespace duck {

enum class Severity : uint8_t { Error, Warning };

struct Note {
  std::string text;
  /// With no place, the note is advice.
  std::optional<Span> span;
};

struct Replacement {
  Span span;
  std::string text;
};

struct Fix {
  std::string title;
  /// In the order of the source, and not overlapping.
  std::vector<Replacement> replacements;
};

struct Diagnostic {
  Severity severity = Severity::Error;
  std::string_view code;
  std::string message;
  Span span;
  std::vector<Note> notes;
  std::vector<Fix> fixes;
  /// False for a diagnostic about the file as a whole.
  bool showsSource = true;
  /// Even with -Werror.
  bool staysWarning = false;
};

class Diagnostics {
public:
  static constexpr size_t maxReported = 50;

  explicit Diagnostics(Language language = Language::English) : chosenLanguage(language) {}

  Language language() const { return chosenLanguage; }

  template <typename... Text> std::string text(Message message, const Text &...arguments) const {
    return format(chosenLanguage, message, {shortened(arguments)...});
  }

  /// Makes a diagnostic, without reporting it.
  template <typename... Text>
  Diagnostic make(Span span, Message message, const Text &...arguments) const {
    return {Severity::Error, codeOf(message), text(message, arguments...), span};
  }

  /// The result takes notes and fixes, and lasts until the next report.
  Diagnostic &report(Diagnostic diagnostic);

  template <typename... Text>
  Diagnostic &error(Span span, Message message, const Text &...arguments) {
    return report(make(span, message, arguments...));
  }

  template <typename... Text>
  Diagnostic &warning(Span span, Message message, const Text &...arguments) {
    Diagnostic diagnostic = make(span, message, arguments...);
    diagnostic.severity = Severity::Warning;
    return report(std::move(diagnostic));
  }

  Fix replacing(Span span, const std::string &replacement) const;

  /// From now on, what is reported inside these spans only follows from a syntax error there.
  void ignoreWithin(std::vector<Span> spans) { ignored = std::move(spans); }
  bool isIgnored(Span span) const;

  bool hasErrors() const { return errors > 0; }
  bool isFull() const { return errors > maxReported; }

  void turnWarningsIntoErrors();
  /// In the order of their reports.
  std::vector<Diagnostic> &all() { return reported; }
  /// In the order of the source.
  std::vector<Diagnostic> sorted() const;

private:
  /// A name can be a megabyte long, and a message must not be.
  static std::string shortened(std::string_view argument);

  Language chosenLanguage;
  std::vector<Diagnostic> reported;
  std::vector<Span> ignored;
  Diagnostic discarded;
  Span firstPastLimit;
  size_t errors = 0;
  size_t warnings = 0;
};

/// For a terminal, with excerpts of the source.
std::string renderText(const Diagnostics &diagnostics, const Source &source, bool inColor);
/// One JSON object on a line for each diagnostic.
std::string renderJson(const Diagnostics &diagnostics, const Source &source);
/// Control characters become visible stand-ins.
std::string printable(std::string_view text);

} // namespace duck
