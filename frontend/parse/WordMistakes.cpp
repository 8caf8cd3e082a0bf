// Wrong words, quotes, comments and operators. Each member function recognises one mistake from
// the tokens around the error; `find` lists them in the order in which they are tried.
#include "frontend/parse/Diagnoser.h"
#include "frontend/rules/Synonyms.h"

#include <cstdio>

namespace duck {
namespace {

using enum Message;

constexpr std::string_view comparisons = "< > <= >= == !=";

std::string startOfLonghand(const std::string &name, const std::string &sign) {
  return name + " = " + name + " " + sign;
}

class WordMistakes : Diagnoser {
public:
  WordMistakes(Draft &draft, const Diagnostics &diagnostics, const Dialect &dialect,
               std::unordered_set<TokenKind> &usedAsNames)
      : Diagnoser(draft, diagnostics), dialect(dialect), usedAsNames(usedAsNames) {}

  Found find() {
    using M = WordMistakes;
    for (auto recognise :
         {&M::foreignComment, &M::unclosedComment, &M::wrongQuotes, &M::unclosedString,
          &M::shorthandAssignment, &M::foreignWord, &M::callWithoutSigil, &M::sigilOnKeyword,
          &M::callToMain, &M::keywordAsName, &M::typeBeforeName, &M::initialValue, &M::wrongEquals,
          &M::decimalComma, &M::chainedComparison, &M::digitBeforeName, &M::stringOutOfPlace,
          &M::missingOperator, &M::badCharacter})
      if (Found repair = (this->*recognise)())
        return repair;
    return std::nullopt;
  }

private:
  /// The first token on a later line.
  size_t nextLine(size_t index) {
    uint32_t end = draft.source.line(draft.line(index)).end;
    while (!draft.isEnd(index) && draft.span(index).begin < end)
      index++;
    return index;
  }

  Found foreignComment() {
    std::string own = has("Program") ? "%%" : "//";
    bool opensComment = typed == "#" || typed == "//" || typed == "%%" ||
                        (typed == "/*" && own == "%%") || (typed == "%" && error == start);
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

  Found unclosedComment() {
    if (typed != "/*")
      return std::nullopt;
    return Repair{say(draft.span(error), UnclosedComment), std::nullopt, true};
  }

  Found wrongQuotes() {
    if (!draft.is(error, "<CURLY_QUOTED> <SINGLE_QUOTED>"))
      return std::nullopt;
    std::u32string_view text = draft.source.text(draft.span(error));
    // With a straight opening quote, the token runs on past the curly closing one.
    size_t size = text[0] == U'"' ? text.find(U'\u201D') + 1 : text.size();
    Span quoted = {draft.span(error).begin, draft.span(error).begin + uint32_t(size)};
    bool isCharacter = size == 3 && has("<CHAR>") && (text[0] == U'\u2018' || text[0] == U'\u2019');
    if (text[0] == U'\'' && has("<CHAR>") && draft.is(error - 1, "= == !="))
      return repair(say(quoted, OneCharacter), error, error + 1, {"<ID>"});
    std::string quote = isCharacter ? "'" : "\"";
    Diagnostic diagnostic = withFix(say(quoted, text[0] == U'\'' ? SingleQuotes : CurlyQuotes),
                                    quoted, quote + toUtf8(text.substr(1, size - 2)) + quote);
    return repair(diagnostic, error, error + 1, {"<STRING>", "<ID>", "<STRING> ) ;", "<STRING> ,"});
  }

  /// With one quote missing, the tokens before the unclosed string can be wrong already.
  Found unclosedString() {
    size_t index = error;
    for (size_t end = std::min(draft.statementEnd(error), error + 100);
         !draft.is(index, "<UNCLOSED_STRING>"); index++)
      if (index >= end || draft.line(index + 1) != draft.line(error))
        return std::nullopt;
    Span span = draft.span(index);
    Diagnostic diagnostic = say(span, UnclosedString);
    if (index == error) {
      uint32_t end = span.begin + draft.source.text(span).find_last_not_of(U"); \t") + 1;
      diagnostic = withFix(diagnostic, {end, end}, "\"");
    }
    // A string that was meant to go on ends with another stray quote on the next line.
    size_t end = index + 1;
    if (size_t last = nextLine(end) - 1;
        last >= end && draft.is(last, "<UNCLOSED_STRING>") && draft.text(last).starts_with("\")"))
      end = last + 1;
    return repair(diagnostic, error, end, {"<STRING> ) ;", ") ;", "<STRING>", "<ID> ;", ";"});
  }

  /// `i++`, `++i` and `i += 1`.
  Found shorthandAssignment() {
    for (size_t at = error - std::min<size_t>(error, 2); at <= error; at++) {
      if (!draft.is(at, "+ - * /") || !draft.touchesNext(at))
        continue;
      std::string sign = draft.text(at);
      bool isStep = draft.is(at, "+ -") && draft.text(at + 1) == sign;
      if (!isStep && !draft.is(at + 1, "="))
        continue;
      Span span = draft.span(at, at + 2);
      Diagnostic diagnostic = say(span, NoSuchOperator, draft.source.utf8(span));
      size_t first = at - 1;
      while (draft.is(first, "]"))
        first = draft.findOpener(first, "[", "]").value_or(0) - 1;
      if (isStep && !draft.is(first, "<ID>") && draft.is(at + 2, "<ID>")) {
        std::string longhand = startOfLonghand(draft.text(at + 2), sign) + " 1";
        return repair(withFix(diagnostic, draft.span(at, at + 3), longhand), at, at + 3,
                      {"<ID> = <ID>"});
      }
      if (draft.is(first, "<ID>") && (first == 0 || draft.is(first - 1, "; { }"))) {
        std::string longhand = startOfLonghand(draft.source.utf8(draft.span(first, at)), sign);
        size_t end = draft.statementEnd(at);
        std::string value = draft.source.utf8(draft.span(at + 2, end));
        if (isStep)
          diagnostic = withFix(diagnostic, draft.span(first, at + 2), longhand.append(" 1"));
        else if (end > at + 2 && draft.is(end, ";"))
          diagnostic = withFix(
              diagnostic, draft.span(first, end),
              longhand.append(end == at + 3 || sign == "+" ? " " + value : " (" + value + ")"));
        else if (draft.is(at + 3, ")"))
          diagnostic = withFix(diagnostic, draft.span(first, at + 3),
                               longhand.append(" ").append(draft.text(at + 2)));
      }
      return repair(diagnostic, at, at + 2, {isStep ? "= <ID>" : "=", ""});
    }
    return std::nullopt;
  }

  /// A keyword or an operator in the wrong case, from another language, or misspelt.
  Found foreignWord() {
    for (size_t at : {start, error, error - 1, error - 2}) {
      if (at < start || at > error || draft.token(at).isInvented || !draft.is(at, "<ID> <STRAY>"))
        continue;
      std::string word = draft.text(at);
      auto mend = [&](const std::string &keyword, Message message, int tokens) -> Found {
        Edit edit = draft.replacing(at, at + 1, keyword);
        // A word that fitted as a name is only blamed if the keyword gets clearly further.
        bool startsStatement =
            at == start && at == error && message != MisspeltKeyword && draft.expectsStatement(at);
        if (!fits(edit, startsStatement ? 0 : tokens))
          return std::nullopt;
        return Repair{withFix(say(draft.span(at), message, word, keyword), draft.span(at), keyword),
                      edit};
      };
      for (const std::string &keyword : synonymsAmong(word, draft.grammar.vocabulary())) {
        bool differsInCase = lowerCase(word) == lowerCase(keyword);
        if (Found found = mend(keyword, differsInCase ? KeywordCase : ForeignKeyword,
                               word.size() == 1 && draft.is(at, "<ID>") ? 3 : 1))
          return found;
      }
      ClosestWord closest(word);
      for (TokenKind kind : draft.expected(at))
        if (draft.grammar.isKeyword(kind))
          closest.consider(draft.grammar.nameOf(kind));
      if (closest.best())
        if (Found found = mend(*closest.best(), MisspeltKeyword, 3))
          return found;
    }
    return std::nullopt;
  }

  Found callWithoutSigil() {
    if (!draft.is(error, "(") || !draft.is(error - 1, "<ID>") || !draft.expects(error - 1, "$"))
      return std::nullopt;
    Span name = draft.span(error - 1);
    return Repair{withFix(say(name, CallWithoutSigil, draft.text(error - 1)), name.start(), "$"),
                  draft.replacing(error - 1, error - 1, "$")};
  }

  Found sigilOnKeyword() {
    Edit edit = {error - 1, error};
    if (!draft.is(error - 1, "$") || !fits(edit, 2) ||
        usedAsNames.contains(draft.token(error).kind))
      return std::nullopt;
    Span sigil = draft.span(error - 1);
    return Repair{withFix(say(sigil, SigilOnKeyword, typed), sigil, ""), edit};
  }

  Found callToMain() {
    Edit edit = draft.replacing(error, error + 1, "<ID>");
    if (!draft.is(error, "main principal") || !draft.is(error + 1, "(") || !fits(edit, 3) ||
        !draft.expects(error, "<ID>") || draft.is(error - 1, "module void vacio") ||
        draft.is(error - 1, types))
      return std::nullopt;
    return Repair{say(draft.span(error), CallToMain, typed), edit};
  }

  Found keywordAsName() {
    for (size_t at : {error, error - 1}) {
      Token keyword = draft.token(at);
      if (keyword.isInvented || !draft.grammar.isKeyword(keyword.kind))
        continue;
      Edit edit = draft.replacing(at, at + 1, "<ID>");
      edit.tokens[0].isInvented = false;
      bool isKnown = usedAsNames.contains(keyword.kind);
      bool anotherFollows =
          draft.is(at + 1, ",") && draft.grammar.isKeyword(draft.token(at + 2).kind);
      if (!fits(edit, isKnown || anotherFollows ? 1 : 2) || (!isKnown && namesNothing(at)))
        continue;
      if (!usedAsNames.insert(keyword.kind).second)
        return Repair{std::nullopt, edit};
      std::string word = draft.text(at);
      return Repair{withHint(say(keyword.span, KeywordAsName, word), HintRename, word), edit};
    }
    return std::nullopt;
  }

  /// Where a keyword would fit as a name, but is meant as itself: `print(x);` after an unfinished
  /// line, or one that is read as a value and was never declared.
  bool namesNothing(size_t at) {
    bool isCalled = draft.is(at + 1, "(") && (startsLine(at) || at < error);
    return isCalled || (draft.expects(at, "<FLOAT>") && !draft.is(at + 1, "= ["));
  }

  /// `int x`, as C has it, where the language wants `x: int`.
  Found typeBeforeName() {
    size_t at = draft.is(error, types) ? error : error - 2;
    if (!has("const") || !draft.is(at, types) || !draft.is(at + 1, "<ID>") || draft.is(at + 2, "("))
      return std::nullopt;
    size_t end = at + 2;
    while (draft.is(end, ",") && draft.is(end + 1, "<ID>"))
      end += 2;
    std::string keyword = draft.expects(at, "<ID>") ? "" : "var ";
    std::string mended =
        keyword + draft.source.utf8(draft.span(at + 1, end)) + ": " + draft.text(at);
    Span span = draft.span(at, end);
    return repair(withFix(say(span, TypeBeforeName, mended), span, mended), at, end,
                  {keyword + "<ID> : " + draft.text(at)});
  }

  Found initialValue() {
    if (!draft.is(error, "=") || !draft.expects(error, ",") || !draft.expects(error, ";"))
      return std::nullopt;
    return repair(say(draft.span(error), NoInitialValue), error, draft.statementEnd(error), {""});
  }

  Found wrongEquals() {
    Span span = draft.span(error);
    if (typed == ":=")
      return repair(withFix(say(span, WrongAssignment, typed), span, "="), error, error + 1,
                    {"=", "=="});
    if (Span arrow = draft.span(error, error + 2);
        draft.source.utf8(arrow) == "<-" && draft.expects(error, "="))
      return repair(withFix(say(arrow, WrongAssignment, "<-"), arrow, "="), error, error + 2,
                    {"="});
    if (typed == "=" && draft.findOpener(error, "(", ")") &&
        fits(draft.replacing(error, error + 1, "=="), 2))
      return repair(withFix(say(span, AssignmentInCondition), span, "=="), error, error + 1,
                    {"=="});
    return std::nullopt;
  }

  Found decimalComma() {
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

  Found chainedComparison() {
    if (!draft.is(error, comparisons) || !draft.expects(error, "+") ||
        !draft.expects(error, "&& &"))
      return std::nullopt;
    size_t middle = error;
    for (int depth = 0; middle > start && (depth > 0 || !draft.is(middle - 1, comparisons));
         middle--)
      depth += draft.is(middle - 1, ") ]") ? 1 : draft.is(middle - 1, "( [") ? -1 : 0;
    std::string both = has("and") ? "and" : has("&&") ? "&&" : "&";
    Diagnostic diagnostic = say(draft.span(error), ChainedComparison, both);
    // Where both operators of logic share a level, the fix would regroup what comes before it.
    bool followsOr = false;
    for (size_t index = start; index < middle; index++)
      followsOr |= both != "and" && draft.is(index, "|| |");
    if (!followsOr)
      diagnostic = withFix(diagnostic, draft.span(error - 1).after(),
                           " " + both + " " + draft.source.utf8(draft.span(middle, error)));
    return repair(diagnostic, error, error + 1, {"+"});
  }

  Found digitBeforeName() {
    size_t at = draft.is(error, "<INT>") ? error : error - 1;
    if (!draft.is(at, "<INT>") || !draft.is(at + 1, "<ID>") || !draft.touchesNext(at))
      return std::nullopt;
    return repair(say(draft.span(at, at + 2), NameStartsWithDigit), at, at + 2, {"<ID>"});
  }

  Found stringOutOfPlace() {
    if (std::u32string_view text = draft.source.text(draft.span(error));
        draft.is(error, "<STRING>") && text.size() == 3 && draft.expects(error, "<CHAR>"))
      return repair(withFix(say(draft.span(error), CharQuotes), draft.span(error),
                            "'" + toUtf8(text.substr(1, 1)) + "'"),
                    error, error + 1, {"<ID>"});
    if (draft.is(error, "<STRING>") && draft.expects(error, "<FLOAT>"))
      return repair(say(draft.span(error), StringOutOfPlace), error, error + 1, {"<ID>"});
    if (draft.is(error - 1, "<STRING>") && typed == "+")
      return repair(withFix(say(draft.span(error), StringOutOfPlace), draft.span(error), ","),
                    error, error + 1, {","});
    return std::nullopt;
  }

  Found missingOperator() {
    Diagnostic diagnostic = say(draft.span(error), NoSuchOperator, typed);
    bool hasLibrary = has("$");
    if (typed == "%" || (typed == "mod" && draft.expects(error, "*")))
      return repair(dialect.mixesNumbers ? withHint(diagnostic, HintRemainderByLoop)
                                         : withHint(diagnostic, HintRemainder,
                                                    hasLibrary ? "$modulo(a, b)" : "a - a / b * b"),
                    error, error + 1, {"*"});
    if (typed == "^" || typed == "**")
      return repair(withHint(diagnostic, HintPower, hasLibrary ? "$elevar(a, b)" : "a * a * ..."),
                    error, error + 1, {"*"});
    if (typed == "!")
      return repair(withHint(diagnostic, HintNegation), error, error + 1, {""});
    if (draft.text(error - 1) == "not")
      return repair(withHint(say(draft.span(error - 1), NoSuchOperator, "not"), HintNegation),
                    error - 1, error, {""});
    return std::nullopt;
  }

  Found badCharacter() {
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
    while (end < error + 100 && draft.is(end, "<STRAY>") && draft.touchesNext(end - 1))
      end++;
    Diagnostic diagnostic = say(draft.span(error, end), BadCharacter, shown);
    for (std::string_view names : {"", "+", "<ID>", ";"})
      if (Edit edit = draft.replacing(error, end, names); fits(edit, 3))
        return Repair{diagnostic, edit};
    return Repair{diagnostic};
  }

  const Dialect &dialect;
  std::unordered_set<TokenKind> &usedAsNames;
};

} // namespace

std::optional<Repair> findWordMistake(Draft &draft, const Diagnostics &diagnostics,
                                      const Dialect &dialect,
                                      std::unordered_set<TokenKind> &keywordsUsedAsNames) {
  return WordMistakes(draft, diagnostics, dialect, keywordsUsedAsNames).find();
}

} // namespace duck
