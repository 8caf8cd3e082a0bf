// What the recognisers of mistakes share: the error at hand, and ways to word and to repair it.
#pragma once

#include "frontend/parse/Repair.h"

namespace duck {

class Diagnoser {
protected:
  /// Empty if the error is not the mistake that was looked for.
  using Found = std::optional<Repair>;

  static constexpr std::string_view types = "int float char bool entero entera flotante";

  Diagnoser(Draft &draft, const Diagnostics &diagnostics)
      : draft(draft), diagnostics(diagnostics), error(draft.error()),
        start(draft.statementStart(error)), typed(draft.text(error)) {}

  bool has(std::string_view token) const { return draft.grammar.kindOf(token).has_value(); }
  bool fits(const Edit &edit, int tokens = 1) { return draft.reach(edit) >= tokens; }
  bool startsLine(size_t index) { return draft.line(index) > draft.line(index - 1); }

  template <typename... Text>
  Diagnostic say(Span span, Message message, const Text &...arguments) const {
    return diagnostics.make(span, message, arguments...);
  }

  Diagnostic withFix(Diagnostic diagnostic, Span span, const std::string &text) const {
    diagnostic.fixes.push_back(diagnostics.replacing(span, text));
    return diagnostic;
  }

  template <typename... Text>
  Diagnostic withHint(Diagnostic diagnostic, Message hint, const Text &...arguments) const {
    diagnostic.notes.push_back({diagnostics.text(hint, arguments...)});
    return diagnostic;
  }

  /// Takes the first replacement for those tokens that fits.
  Repair repair(Diagnostic diagnostic, size_t from, size_t to,
                std::initializer_list<std::string_view> replacements) {
    for (std::string_view names : replacements)
      if (Edit edit = draft.replacing(from, to, names); fits(edit))
        return {diagnostic, edit};
    return {diagnostic};
  }

  Draft &draft;
  const Diagnostics &diagnostics;
  /// The first token that does not fit, the first of its statement, and the former's text.
  size_t error;
  size_t start;
  std::string typed;
};

} // namespace duck
