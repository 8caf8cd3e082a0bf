// The whole front end: the bytes of a file to diagnostics, a checked tree and quadruples.
//
//     bytes --source/--> text --parse/--> tree --check/--> checked tree --generate/--> quadruples
//                           `--recovery/--/
//
// Each arrow is a folder here. recovery/ runs only when the parser has refused the text.
#pragma once

#include "frontend/ast/Ast.h"
#include "frontend/diagnostics/Diagnostics.h"
#include "frontend/generate/Steps.h"
#include "frontend/recovery/Damage.h"
#include "frontend/rules/Detection.h"
#include "frontend/rules/Sheet.h"

namespace duck {

/// Quadruples take many times the room of the source that they come from.
inline constexpr size_t maxQuadFileBytes = size_t{1} << 30;

struct FrontendOptions {
  /// Null to go by the file's name and first word.
  const Dialect *dialect = nullptr;
  /// With a sheet, the dialect is that sheet's.
  const Sheet *sheet = nullptr;
  std::optional<LineBreaks> lineBreaks;
  bool dividesExactly = false;
  /// The user's choice, and what applies if neither the user nor the dialect has one.
  std::optional<Language> language;
  Language defaultLanguage = Language::English;
  bool showsWarnings = true;
  bool warningsAreErrors = false;
};

/// One file on its way through the front end.
class Unit {
public:
  /// Decodes the file and chooses its dialect and language.
  Unit(std::string name, std::string_view bytes, const FrontendOptions &options);

  /// Parses and checks. Returns whether the program is free of errors.
  bool analyse();
  /// After a successful `analyse`: the verified quadruples. The tree is given up.
  ir::Program generate(StepLog *log = nullptr);
  /// The same file, analysed again with its messages in that language.
  Unit translated(Language language) const;

  Source source;
  /// Empty for a file of quadruples.
  std::optional<Dialect> dialect;
  Diagnostics diagnostics;
  /// After syntax errors, this is the repaired program, if there is one.
  std::optional<ast::Program> tree;

private:
  Damage parse(const Dialect &rules);
  bool suitsSheet(const Dialect &rules);
  void analyseSource(const Dialect &rules);
  void readQuadruples();

  FrontendOptions options;
  ir::Program quadruples;
};

} // namespace duck
