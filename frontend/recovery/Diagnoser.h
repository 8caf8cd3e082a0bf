// Works out what the user meant at one syntax error.
//
// Each known mistake has a function that looks at the tokens around the error, and gives a Repair
// if it is that mistake. To add one, write it in the file of its subject and list it in `diagnose`.
#pragma once

#include "frontend/recovery/Repair.h"

#include <unordered_set>

namespace duck {

class Diagnoser {
public:
  /// `usedAsNames`, the keywords that the file takes for names, is kept from one error to the next.
  Diagnoser(Draft &draft, const Diagnostics &diagnostics,
            std::unordered_set<TokenKind> &usedAsNames)
      : draft(draft), dialect(draft.grammar.dialect), syntax(*dialect.syntax),
        diagnostics(diagnostics), usedAsNames(usedAsNames), error(draft.error()),
        start(draft.statementStart(error)), typed(draft.text(error)) {}

  Repair diagnose();

private:
  // LanguageMistakes.cpp.
  Found otherLanguage();  // programa p {      in a .bd file
  Found patitoPlusPlus(); // programa p; var int a;
  Found foreignProgram(); // #include <stdio.h>

  // CallMistakes.cpp.
  Found readAsStatement();  // leer(a);
  Found foreignStatement(); // Escribir "Hola";
  Found dottedCall();       // turtle.forward(10);
  Found callWithoutSigil(); // raiz(4)
  Found bareCall();         // menu;
  Found typesInCall();      // f(int a);
  Found emptyIndex();       // $media(v[])
  Found turtleArguments();  // Size(720, 480);
  Found unquotedText();     // print(hello there);
  bool isUsedBefore(size_t name);

  // StructureMistakes.cpp.
  Found elseIf();              // } else if (a) {
  Found elseWithCondition();   // } else (a) {
  Found splitElse();           // } si no {
  Found semicolonBeforeBody(); // while (a); do {
  Found commasInFor();         // for (i = 0, i < n, i = i + 1)
  Found missingStatement();    // break;
  Found typeOnMain();          // void main
  Found misplacedFunction();   // main { } void f() { }
  std::optional<size_t> endOfBranches(size_t index);
  size_t pastStatement(size_t index);
  bool startsFunction(size_t index);

  // DeclarationMistakes.cpp.
  Found stringVariable();             // cadena s;
  Found missingConstants();           // const n: entero = 1;
  Found lateGlobals();                // void f() { } var a: int;
  Found declarationAmongStatements(); // a = 1; var b: int;
  Found typeBeforeName();             // var int a;
  Found sharedParameterType();        // f(a, b: int)
  Found initialValue();               // entero a = 1;

  // BracketMistakes.cpp.
  Found noBracesForVariables();        // principal funcion { a = 1; }
  Found noBraces();                    // if (a) b = 1;
  Found noParentheses();               // if a > 1 {
  Found conditionOutsideParentheses(); // if (a > 1) and (b > 1) {
  Found needlessParentheses();         // main() {
  Found wrongBracketsOnArray();        // v(0)
  Found commaBetweenIndexes();         // m[1, 2]
  Edit enclosing(size_t from, size_t to, Pattern open, Pattern close);
  Edit exchanging(size_t opener, size_t closer, Pattern open, Pattern close);
  Diagnostic withPair(Diagnostic diagnostic, const std::string &pair, Replacement open,
                      Replacement close) const;
  std::optional<size_t> endOfBody();
  size_t endOfHeading();
  bool wasIndexedBefore(size_t name);

  // TextMistakes.cpp.
  Found foreignComment();   // %% note         outside MeMySelf
  Found unclosedComment();  // /* note
  Found wrongQuotes();      // print(“hi”);
  Found unclosedString();   // print("hi);
  Found decimalComma();     // x = 3,14;
  Found digitBeforeName();  // a = 2b;
  Found stringOutOfPlace(); // print("a is " + a);
  Found badCharacter();     // a = 1 @ 2;
  size_t nextLine(size_t index);

  // WordMistakes.cpp.
  Found foreignWord();    // While, mientras, whlie
  Found spaceInName();    // final price
  Found sigilOnKeyword(); // $imprimir(a);
  Found callToMain();     // main();
  Found keywordAsName();  // var end: int;
  bool namesNothing(size_t at);

  // OperatorMistakes.cpp.
  Found shorthandAssignment(); // i++;
  Found impliedProduct();      // 2(a + b)
  Found commentAsOperator();   // a = b // 2;
  Found wrongEquals();         // if (a = 1)
  Found chainedComparison();   // 1 < a < 3
  Found missingOperator();     // a % 2
  Diagnostic withLonghand(Diagnostic diagnostic, std::string_view longhand);

  // SmallRepairs.cpp, for any other error.
  Repair smallRepair();
  void consider(const Edit &edit);
  void tryEverythingAt(size_t index);

  // Wording.cpp: the messages of those.
  Diagnostic explain(const Edit &edit);
  Diagnostic unexpected(size_t index);
  std::string found(size_t index);
  std::string describe(TokenKind kind, size_t index);

  // Closers.cpp: where a missing bracket belongs, and which one is too many.
  Found extraBrace();
  Diagnostic unclosedBrace(size_t end);
  std::vector<Fix> placesForParenthesis(size_t last);

  /// Whether that many tokens fit after the edit.
  bool fits(const Edit &edit, int tokens = 1) { return draft.reach(edit) >= tokens; }
  bool startsLine(size_t index) { return draft.line(index) > draft.line(index - 1); }

  template <typename... Text>
  Diagnostic say(Span span, Message message, const Text &...arguments) const {
    return diagnostics.make(span, message, arguments...);
  }
  Diagnostic withFix(Diagnostic diagnostic, Span span, const std::string &text) const;
  template <typename... Text>
  Diagnostic withHint(Diagnostic diagnostic, Message hint, const Text &...arguments) const {
    diagnostic.notes.push_back({diagnostics.text(hint, arguments...)});
    return diagnostic;
  }
  /// Takes the first replacement for those tokens that fits.
  Repair repair(Diagnostic diagnostic, size_t from, size_t to, Patterns replacements);

  Draft &draft;
  const Dialect &dialect;
  const Syntax &syntax;
  const Diagnostics &diagnostics;
  std::unordered_set<TokenKind> &usedAsNames;
  /// The first token that does not fit, the first of its statement, and the former's text.
  size_t error;
  size_t start;
  std::string typed;
  /// The best small repair so far, and how many tokens it gets past.
  std::optional<Edit> best;
  int bestProgress = 0;
};

} // namespace duck
