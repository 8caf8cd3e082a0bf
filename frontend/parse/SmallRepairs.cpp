// Repairs of one token. Each candidate is tried on the recogniser, and the one after which most of
// the file fits is taken.
#include "frontend/parse/Diagnoser.h"

#include <algorithm>

namespace duck {
namespace {

using enum Message;

class SmallRepairs : Diagnoser {
public:
  SmallRepairs(Draft &draft, const Diagnostics &diagnostics) : Diagnoser(draft, diagnostics) {}

  Repair find() {
    if (draft.expects(error, "<EOF>") && !draft.is(error, "; }") && !draft.isEnd(error + 1))
      return {diagnostics.make(draft.span(error), AfterEnd, found(error)), std::nullopt, true};
    // On a tie the earlier candidate wins, so the likelier mistakes come first.
    if (startsLine(error))
      tryInserting(error, ";");
    // The start of the next statement can pass for the rest of this one.
    if (error > start && (startsLine(error - 1) || draft.is(error - 2, "return")))
      tryInserting(error - 1, ";");
    if (draft.is(error, ") ] ; ,") && draft.token(error).kind == draft.token(error - 1).kind)
      consider(draft.replacing(error, error + 1, ""));
    for (std::string_view closers : {")", "]", "}", "} }", "} } }", ",", ";"})
      tryInserting(error, closers);
    for (size_t back = 0; back <= std::min<size_t>(error, 3); back++)
      tryEverythingAt(error - back);
    if (draft.isEnd(error) && !best)
      best = findEnding(draft);
    return best ? Repair{explain(*best), best} : Repair{unexpected(error)};
  }

private:
  void consider(const Edit &edit) {
    int reach = draft.reach(edit);
    // A repair is believed if a few tokens fit after it, or the rest of its statement does.
    size_t next = std::max(edit.to, error);
    bool endsStatement = reach > 0 && draft.statementEnd(next) < next + reach;
    bool addsSemicolon = reach > 0 && edit.from == edit.to && startsLine(edit.from) &&
                         draft.grammar.nameOf(edit.tokens[0].kind) == ";";
    // Both the tokens that an edit drops and those that it steps over count as progress.
    int progress = std::min<int>(reach + int(next - error), Draft::farEnough);
    if ((reach >= 3 || endsStatement || addsSemicolon) && progress > bestProgress) {
      best = edit;
      bestProgress = progress;
    }
  }

  void tryInserting(size_t index, std::string_view names) {
    consider(draft.replacing(index, index, names));
  }

  void tryEverythingAt(size_t index) {
    std::vector<std::string> names;
    if (draft.expects(index, "<ID>"))
      names.emplace_back("<ID>");
    for (TokenKind kind : draft.expected(index))
      if (kind != endOfFile)
        names.push_back(draft.grammar.nameOf(kind));
    if (draft.is(index, ") ] } ; ,"))
      consider(draft.replacing(index, index + 1, ""));
    for (const std::string &name : names)
      tryInserting(index, name);
    // A keyword that fitted where it stands is seldom what is wrong.
    if (index < error && draft.grammar.isKeyword(draft.token(index).kind))
      return;
    consider(draft.replacing(index, index + 1, ""));
    for (const std::string &name : names)
      consider(draft.replacing(index, index + 1, name));
  }

  std::string found(size_t index) {
    if (draft.isEnd(index))
      return diagnostics.text(EndOfFile);
    if (draft.token(index).isInvented)
      return describe(draft.token(index).kind, index);
    return draft.is(index, "<STRING>") ? diagnostics.text(AString) : "'" + draft.text(index) + "'";
  }

  /// What a kind of token means at that place, in a beginner's words.
  std::string describe(TokenKind kind, size_t index) {
    const std::string &name = draft.grammar.nameOf(kind);
    auto isAmong = [&](std::string_view list) {
      return list.find(" " + name + " ") != std::string_view::npos;
    };
    if (draft.expectsStatement(index) && !isAmong(" } ; else sino "))
      return diagnostics.text(AStatement);
    if (draft.expects(index, "<FLOAT>") && !isAmong(" ) ; [ "))
      return diagnostics.text(AValue);
    if (isAmong(" + - * / < > <= >= == != && || & | and or "))
      return diagnostics.text(AnOperator);
    if (isAmong(" int float char bool entero entera flotante void vacio vacia vacío vacía "))
      return diagnostics.text(AType);
    if (draft.grammar.hasFixedText(kind))
      return "'" + (name == "función" ? "funcion" : name) + "'";
    return diagnostics.text(name == "<ID>"    ? AName
                            : name == "<INT>" ? AWholeNumber
                            : name == "<EOF>" ? EndOfFile
                                              : AString);
  }

  Diagnostic unexpected(size_t index) {
    std::vector<std::string> choices;
    for (TokenKind kind : draft.expected(index))
      if (std::string choice = describe(kind, index); std::ranges::count(choices, choice) == 0)
        choices.push_back(choice);
    std::string list = choices.front();
    for (size_t i = 1; i + 1 < choices.size(); i++)
      list += ", " + choices[i];
    if (choices.size() > 1)
      list = diagnostics.text(Or, list, choices.back());
    return diagnostics.make(draft.span(index), Unexpected, list, found(index));
  }

  Diagnostic explain(const Edit &edit) {
    Span place = draft.span(edit.from);
    if (edit.tokens.empty())
      return withFix(diagnostics.make(place, LeftOver, found(edit.from)), place, "");
    TokenKind kind = edit.tokens[0].kind;
    const std::string &name = draft.grammar.nameOf(kind);
    std::string wanted = describe(kind, edit.from);
    // A fix that compiles and means something else is worse than none: `a = + 1` for `a + 1`, or
    // `to` for `downto`.
    bool isExact = wanted == "'" + name + "'" &&
                   (edit.to > edit.from ? !draft.is(edit.from, "<ID> <INT> <FLOAT>")
                                        : name != "=" || !draft.is(edit.from, "+ -"));
    if (edit.to > edit.from) {
      Diagnostic wrong = diagnostics.make(place, Unexpected, wanted, found(edit.from));
      return isExact ? withFix(wrong, place, name) : wrong;
    }

    Span gap = draft.span(edit.from - 1).after();
    if (name == ";")
      return withFix(diagnostics.make(gap, MissingSemicolon, found(edit.from - 1)), gap, ";");
    if (name == "}")
      return unclosedBrace(edit.from);
    Diagnostic missing =
        say(edit.from == 0 ? place : gap, draft.isEnd(edit.from) ? MissingAtEnd : Missing, wanted,
            found(edit.from));
    std::string_view open = name == ")" ? "(" : "[";
    if (name == ")" || name == "]")
      if (std::optional<size_t> opener = draft.findOpener(edit.from, open, name))
        missing.notes.push_back({diagnostics.text(OpenedHere, open), draft.span(*opener)});
    bool needsSpace = draft.grammar.isKeyword(kind) || name == "{" || name == "=";
    if (edit.from == 0)
      return isExact ? withFix(missing, place.start(), name + " ") : missing;
    return isExact ? withFix(missing, gap, (needsSpace ? " " : "") + name) : missing;
  }

  /// The brace that is left over is the outermost, but the indentation tells which one lost its
  /// partner: the first whose closing brace stands further left than its own line.
  Diagnostic unclosedBrace(size_t end) {
    size_t culprit = draft.findOpener(end, "{", "}").value_or(0);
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
    return diagnostics.make(draft.span(culprit), NeverClosed, "{");
  }

  std::optional<Edit> best;
  int bestProgress = 0;
};

} // namespace

Repair findSmallRepair(Draft &draft, const Diagnostics &diagnostics) {
  return SmallRepairs(draft, diagnostics).find();
}

std::optional<Edit> findEnding(Draft &draft) {
  constexpr int longest = 100;
  size_t end = draft.error();
  std::string names;
  for (int count = 0; count < longest; count++) {
    for (std::string_view next : {"}", ")", "]", ";", "{", "<ID>", "("}) {
      Edit edit = draft.replacing(end, end, names + std::string(next));
      int reach = draft.reach(edit);
      if (reach > 0)
        return edit;
      if (reach == 0) {
        names.append(next).append(" ");
        break;
      }
    }
  }
  return std::nullopt;
}

} // namespace duck
