// Comments, quotes, numbers and characters that are written wrongly.
#include "frontend/recovery/Diagnoser.h"

#include <cstdio>

namespace duck {

using enum Message;

/// Bounds the searches along a line, which can be the whole file.
static constexpr size_t tokensInLongLine = 100;

/// The first token on a later line.
size_t Diagnoser::nextLine(size_t index) {
  uint32_t end = draft.source.line(draft.line(index)).end;
  while (!draft.isEnd(index) && draft.span(index).begin < end)
    index++;
  return index;
}

Found Diagnoser::foreignComment() {
  std::string own(syntax.lineComment);
  bool opensComment = typed == "#" || typed == "//" || typed == "%%" ||
                      (typed == "/*" && !syntax.hasBlockComments) ||
                      (typed == "%" && error == start);
  if (!draft.is(error, "<STRAY>") || !opensComment)
    return std::nullopt;
  Diagnostic diagnostic = say(draft.span(error), ForeignComment, own);
  if (typed != "/*")
    return Repair{withFix(diagnostic, draft.span(error), own), Edit{error, nextLine(error)}};
  size_t close = draft.source.text().find(U"*/", draft.span(error).end);
  size_t end = error;
  while (!draft.isEnd(end) && draft.span(end).begin <= close + 1 && close != std::string::npos)
    end++;
  return Repair{diagnostic, Edit{error, std::max(end, error + 1)}};
}

Found Diagnoser::unclosedComment() {
  if (!draft.is(error, "<UNCLOSED_COMMENT>"))
    return std::nullopt;
  Span opening = {draft.span(error).begin, draft.span(error).begin + 2};
  return Repair{say(opening, UnclosedComment), std::nullopt, true};
}

Found Diagnoser::wrongQuotes() {
  if (!draft.is(error, "<CURLY_QUOTED> <SINGLE_QUOTED>"))
    return std::nullopt;
  std::u32string_view text = draft.source.text(draft.span(error));
  // With a straight opening quote, the token runs on past the curly closing one.
  size_t size = text[0] == U'"' ? text.find(U'\u201D') + 1 : text.size();
  Span quoted = {draft.span(error).begin, draft.span(error).begin + uint32_t(size)};
  bool isCharacter =
      size == 3 && syntax.hasCharacters && (text[0] == U'\u2018' || text[0] == U'\u2019');
  if (text[0] == U'\'' && syntax.hasCharacters && draft.is(error - 1, "= == !="))
    return repair(say(quoted, OneCharacter), error, error + 1, {"<ID>"});
  std::string quote = isCharacter ? "'" : "\"";
  Diagnostic diagnostic = withFix(say(quoted, text[0] == U'\'' ? SingleQuotes : CurlyQuotes),
                                  quoted, quote + toUtf8(text.substr(1, size - 2)) + quote);
  return repair(diagnostic, error, error + 1, {"<STRING>", "<ID>", "<STRING> ) ;", "<STRING> ,"});
}

/// With one quote missing, the tokens before the unclosed string can be wrong already.
Found Diagnoser::unclosedString() {
  size_t index = error;
  for (size_t end = std::min(draft.statementEnd(error), error + tokensInLongLine);
       !draft.is(index, "<UNCLOSED_STRING>"); index++)
    if (index >= end || draft.line(index + 1) != draft.line(error))
      return std::nullopt;
  Span span = draft.span(index);
  Diagnostic diagnostic = say(span, UnclosedString);
  if (index == error && draft.expects(error, "<STRING>")) {
    // It may end before any comma, or before what closes its statement.
    constexpr size_t mostPlaces = 6;
    std::u32string_view text = draft.source.text(span);
    std::string quote = draft.text(index).substr(0, 1);
    size_t last = text.find_last_not_of(U"); \t") + 1;
    if (size_t closer = text.rfind(U");"); closer != std::u32string_view::npos && closer > 0)
      last = closer;
    for (uint32_t at = 1; at <= last; at++)
      if (at == last || (text[at] == U',' && diagnostic.fixes.size() < mostPlaces))
        diagnostic = withFix(diagnostic, {span.begin + at, span.begin + at}, quote);
  } else if (draft.is(start + 1, "(") && draft.is(start, "print Color") &&
             draft.is(start + 2, "<ID> <STRAY>") && !isUsedBefore(start + 2)) {
    Span gap = draft.span(start + 2).start();
    diagnostic = withFix(say(gap, NoOpeningQuote), gap, "\"");
    return Repair{diagnostic, Edit{start, index + 1}};
  }
  // A string that was meant to go on ends with another stray quote on the next line.
  size_t end = index + 1;
  if (size_t last = nextLine(end) - 1;
      last >= end && draft.is(last, "<UNCLOSED_STRING>") && draft.text(last).starts_with("\")"))
    end = last + 1;
  return repair(diagnostic, error, end, {"<STRING> ) ;", ") ;", "<STRING>", "<ID> ;", ";"});
}

Found Diagnoser::decimalComma() {
  if (typed != "," || !draft.is(error - 1, "<INT>") || !draft.is(error + 1, "<INT>") ||
      !draft.touchesNext(error - 1) || !draft.touchesNext(error) || draft.expects(error, "]"))
    return std::nullopt;
  size_t end = error;
  std::string whole = draft.text(error - 1);
  for (; draft.is(end, ",") && draft.is(end + 1, "<INT>") && draft.text(end + 1).size() == 3;
       end += 2)
    whole += draft.text(end + 1);
  if (Span span = draft.span(error - 1, end); end > error + 2)
    return repair(withFix(say(span, ThousandsComma, whole), span, whole), error, end, {""});
  Span span = draft.span(error - 1, error + 2);
  std::string number = draft.text(error - 1) + "." + draft.text(error + 1);
  Diagnostic diagnostic = withFix(say(span, DecimalComma, number), span, number);
  return repair(end > error ? withFix(diagnostic, span, whole) : diagnostic, error, error + 2,
                {""});
}

Found Diagnoser::digitBeforeName() {
  size_t at = draft.is(error, "<INT>") ? error : error - 1;
  if (!draft.is(at, "<INT>") || !draft.is(at + 1, "<ID>") || !draft.touchesNext(at))
    return std::nullopt;
  return repair(say(draft.span(at, at + 2), NameStartsWithDigit), at, at + 2, {"<ID>"});
}

Found Diagnoser::stringOutOfPlace() {
  if (std::u32string_view text = draft.source.text(draft.span(error));
      draft.is(error, "<STRING>") && text.size() == 3 && draft.expects(error, "<CHAR>"))
    return repair(withFix(say(draft.span(error), CharQuotes), draft.span(error),
                          "'" + toUtf8(text.substr(1, 1)) + "'"),
                  error, error + 1, {"<ID>"});
  if (draft.is(error, "<STRING>") && draft.expects(error, "<FLOAT>"))
    return repair(say(draft.span(error), StringOutOfPlace), error, error + 1, {"<ID>"});
  if (draft.is(error - 1, "<STRING>") && typed == "+")
    return repair(withFix(say(draft.span(error), StringOutOfPlace), draft.span(error), ","), error,
                  error + 1, {","});
  return std::nullopt;
}

Found Diagnoser::badCharacter() {
  if (!draft.is(error, "<STRAY>"))
    return std::nullopt;
  std::string shown = "'" + typed + "'";
  // It may be invisible, or look like another.
  if (char32_t character = draft.source.text(draft.span(error))[0];
      character < ' ' || character > '~') {
    std::array<char, 16> code{};
    std::snprintf(code.data(), code.size(), " (U+%04X)", unsigned(character));
    shown += code.data();
  }
  size_t end = error + 1;
  while (end < error + tokensInLongLine && draft.is(end, "<STRAY>") && draft.touchesNext(end - 1))
    end++;
  Diagnostic diagnostic = say(draft.span(error, end), BadCharacter, shown);
  for (Pattern names : Patterns{"", "+", "<ID>", ";"})
    if (Edit edit = draft.replacing(error, end, names); fits(edit, 3))
      return Repair{diagnostic, edit};
  return Repair{diagnostic};
}

} // namespace duck
