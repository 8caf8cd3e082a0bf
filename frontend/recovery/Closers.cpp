// Where a missing closing bracket belongs, and which one is too many. The grammar notices either
// only much later, but a program's indentation shows what its author had in mind.
#include "frontend/recovery/Diagnoser.h"

namespace duck {

using enum Message;

/// The first brace that stands further right than the line that it closes.
Found Diagnoser::extraBrace() {
  if (draft.areBracesBalanced() || error > Draft::searchDistance)
    return std::nullopt;
  std::vector<size_t> open;
  for (size_t index = 0; index <= error; index++) {
    if (draft.is(index, "{"))
      open.push_back(index);
    if (!draft.is(index, "}") || open.empty())
      continue;
    if (startsLine(index) && !draft.token(index).isInvented &&
        draft.indentation(index) > draft.indentation(open.back())) {
      Edit edit = {index, index + (draft.is(index + 1, ";") ? 2 : 1)};
      // The brace may instead have lost its partner, at the end of a heading.
      if (index == error || !fits(edit, 2))
        return std::nullopt;
      return Repair{withFix(say(draft.span(index), ExtraBrace), draft.span(edit.from, edit.to), ""),
                    edit};
    }
    open.pop_back();
  }
  return std::nullopt;
}

/// The brace that is left over is the outermost. The one that lost its partner is the first whose
/// closing brace stands further left than its own line.
Diagnostic Diagnoser::unclosedBrace(size_t end) {
  size_t culprit = draft.findOpener(end, braces).value_or(0);
  if (Span gap = draft.span(end).start(); draft.is(end, "else")) {
    Diagnostic missing = withFix(say(draft.span(end), Missing, "'}'", found(end)), gap, "} ");
    missing.notes.push_back({diagnostics.text(OpenedHere, "{"), draft.span(culprit)});
    return missing;
  }
  std::vector<size_t> open;
  for (size_t index = culprit + 1; index < end; index++) {
    if (draft.is(index, "{")) {
      open.push_back(index);
    } else if (draft.is(index, "}")) {
      if (!draft.token(index).isInvented &&
          draft.indentation(index) < draft.indentation(open.back())) {
        culprit = open.back();
        break;
      }
      open.pop_back();
    }
  }
  Diagnostic diagnostic = say(draft.span(culprit), NeverClosed, "{");

  // The block ends before the first line that is no further right than its heading.
  size_t after = culprit + 1;
  while (after < end &&
         (!startsLine(after) || draft.indentation(after) > draft.indentation(culprit)))
    after++;
  if (after == culprit + 1)
    return diagnostic;
  Span gap = draft.span(after - 1).after();
  diagnostic.notes.push_back({diagnostics.text(BraceBelongsHere), gap});
  std::u32string_view heading = draft.source.text(draft.source.line(draft.line(culprit)));
  std::string closing =
      draft.line(after - 1) == draft.line(culprit)
          ? " }"
          : "\n" + toUtf8(heading.substr(0, heading.find_first_not_of(U" \t"))) + "}";
  diagnostic.fixes.push_back({diagnostics.text(FixInsert, "}"), {{gap, closing}}});
  // A program that indents nothing inside its outermost braces can only lack the last.
  if (draft.isEnd(end) && after != end && draft.is(after, "main function"))
    diagnostic.fixes.back().replacements = {
        {diagnostic.notes.back().span.emplace(draft.span(end - 1).after()), "\n}"}};
  return diagnostic;
}

/// Each place in the statement, up to `last`, where a `)` would fit and would mean something else.
std::vector<Fix> Diagnoser::placesForParenthesis(size_t last) {
  constexpr size_t mostTokens = 100;
  std::vector<Fix> fixes;
  for (size_t index = std::max(start + 2, last - std::min(last, mostTokens)); index < last;
       index++) {
    std::optional<size_t> opener = draft.findOpener(index, parentheses);
    if (!opener || draft.is(index, ")") || !fits(draft.replacing(index, index, ")"), 2))
      continue;
    // Nobody puts a lone operand in parentheses, unless they are those of a call.
    bool hasOperator = draft.is(*opener - 1, "<ID>") && index > *opener + 1;
    for (size_t inside = *opener + 1, depth = 0; inside < index; inside++) {
      depth += draft.is(inside, "( [") ? 1 : draft.is(inside, ") ]") ? -1 : 0;
      hasOperator |= depth == 0 && draft.is(inside, "+ - * / < > <= >= == != and or");
    }
    if (hasOperator)
      fixes.push_back(diagnostics.replacing(draft.span(index - 1).after(), ")"));
  }
  fixes.push_back(diagnostics.replacing(draft.span(last - 1).after(), ")"));
  return fixes;
}

} // namespace duck
