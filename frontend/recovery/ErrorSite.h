// An error site is all that a diagnosis may look at: one syntax error, the tokens around it, and
// the rules of the language.
#pragma once

#include "frontend/recovery/Repair.h"
#include "frontend/recovery/TokenBuffer.h"

#include <unordered_set>

namespace duck::recovery {

/// A builder is a diagnostic that takes its fixes and notes in a chain of calls.
class DiagnosticBuilder : public Diagnostic {
public:
  DiagnosticBuilder(Diagnostic diagnostic, const Diagnostics &diagnostics)
      : Diagnostic(std::move(diagnostic)), diagnostics(diagnostics) {}

  DiagnosticBuilder &fix(Span place, const std::string &text) {
    fixes.push_back(diagnostics.replacing(place, text));
    return *this;
  }
  /// Adds one fix that changes several places. Its title is made from the message and arguments.
  template <typename... Text>
  DiagnosticBuilder &fix(std::vector<Replacement> replacements, Message title,
                         const Text &...arguments) {
    fixes.push_back({diagnostics.text(title, arguments...), std::move(replacements)});
    return *this;
  }
  template <typename... Text>
  DiagnosticBuilder &note(std::optional<Span> place, Message text, const Text &...arguments) {
    notes.push_back({diagnostics.text(text, arguments...), place});
    return *this;
  }
  template <typename... Text> DiagnosticBuilder &hint(Message text, const Text &...arguments) {
    return note(std::nullopt, text, arguments...);
  }

private:
  const Diagnostics &diagnostics;
};

struct ErrorSite {
  TokenBuffer &tokens;
  const Diagnostics &diagnostics;
  /// The keywords that the file takes for names are remembered from one error to the next.
  std::unordered_set<TokenKind> &keywordsUsedAsNames;

  const Source &source = tokens.source;
  const Grammar &grammar = tokens.grammar;
  const Dialect &dialect = grammar.dialect;
  const Syntax &syntax = *dialect.syntax;

  /// The error is the first token that does not fit, and `typed` is its text.
  Cursor error = tokens.error();
  std::string typed = error.text();
  /// The error's statement starts at this token.
  Cursor start = error.statementStart();

  template <typename... Text>
  DiagnosticBuilder say(Span span, Message message, const Text &...arguments) const {
    return {diagnostics.make(span, message, arguments...), diagnostics};
  }

  /// Returns whether the name occurs in an earlier statement, as a declared name would.
  bool isUsedBefore(Cursor name) const;
  /// Returns the words by which a message names a token of the file.
  std::string describeFound(Cursor token) const;
  /// Returns the words for what a kind of token would mean in that place, such as "a value".
  std::string describeExpected(TokenKind kind, Cursor place) const;
};

} // namespace duck::recovery
