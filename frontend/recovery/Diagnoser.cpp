#include "frontend/recovery/Diagnoser.h"

namespace duck {

Repair Diagnoser::diagnose() {
  // A mistake that explains more of the text comes before one that explains a single token.
  using D = Diagnoser;
  for (auto recognise : {&D::otherLanguage,
                         &D::patitoPlusPlus,
                         &D::foreignProgram,
                         &D::extraBrace,
                         &D::commentAsOperator,
                         &D::semicolonBeforeBody,
                         &D::readAsStatement,
                         &D::foreignStatement,
                         &D::dottedCall,
                         &D::bareCall,
                         &D::sharedParameterType,
                         &D::typesInCall,
                         &D::emptyIndex,
                         &D::turtleArguments,
                         &D::elseIf,
                         &D::elseWithCondition,
                         &D::splitElse,
                         &D::commasInFor,
                         &D::missingStatement,
                         &D::typeOnMain,
                         &D::misplacedFunction,
                         &D::stringVariable,
                         &D::missingConstants,
                         &D::lateGlobals,
                         &D::declarationAmongStatements,
                         &D::noBracesForVariables,
                         &D::noBraces,
                         &D::noParentheses,
                         &D::conditionOutsideParentheses,
                         &D::needlessParentheses,
                         &D::wrongBracketsOnArray,
                         &D::commaBetweenIndexes,
                         &D::foreignComment,
                         &D::unclosedComment,
                         &D::wrongQuotes,
                         &D::unclosedString,
                         &D::spaceInName,
                         &D::unquotedText,
                         &D::shorthandAssignment,
                         &D::foreignWord,
                         &D::callWithoutSigil,
                         &D::sigilOnKeyword,
                         &D::callToMain,
                         &D::keywordAsName,
                         &D::typeBeforeName,
                         &D::initialValue,

                         &D::impliedProduct,
                         &D::wrongEquals,
                         &D::decimalComma,
                         &D::chainedComparison,
                         &D::digitBeforeName,
                         &D::stringOutOfPlace,
                         &D::missingOperator,
                         &D::badCharacter})
    if (Found known = (this->*recognise)())
      return *known;
  Repair guess = smallRepair();
  guess.isKnownMistake = false;
  return guess;
}

Diagnostic Diagnoser::withFix(Diagnostic diagnostic, Span span, const std::string &text) const {
  diagnostic.fixes.push_back(diagnostics.replacing(span, text));
  return diagnostic;
}

Repair Diagnoser::repair(Diagnostic diagnostic, size_t from, size_t to, Patterns replacements) {
  for (Pattern sequence : replacements)
    if (Edit edit = draft.replacing(from, to, sequence); fits(edit))
      return {diagnostic, edit};
  return {diagnostic};
}

} // namespace duck
