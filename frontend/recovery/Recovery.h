// Error recovery reports every syntax error of a file that the parser has refused.
//
// The method is error repair, after Burke and Fisher. Find the first token that does not fit, try
// small edits around it, and believe the one after which most of the file fits:
//
//     a = 1  b = 2;       `b` does not fit
//     a = 1 + b = 2;      with `+`, one more token fits
//     a = 1 ; b = 2;      with `;`, all do: "missing ';' after '1'"
//
// The edit is then made, and the search goes on to the next error. Beginners' known mistakes are
// looked for first, since they have better messages. Where no edit helps, a statement is skipped,
// which is panic mode. In the end the tokens fit, so the parser and the checker can run on them and
// find the file's other errors too.
//
// TokenBuffer holds the tokens, a Cursor matches patterns on them, and Recogniser says what fits.
// The three attempts are in mistakes/, SingleTokenRepair and PanicMode. CascadeFilter decides
// whether an error is worth reporting.
#pragma once

#include "frontend/parse/Grammar.h"
#include "frontend/recovery/Damage.h"

namespace duck::recovery {

/// Returns the repaired file's tree, or nothing if it is beyond repair. It throws NestedTooDeep.
std::optional<ast::Program> recover(const Source &source, const Dialect &dialect,
                                    Diagnostics &diagnostics, Damage &damage);

} // namespace duck::recovery
