// The reader is a hand-written recursive-descent parser, with one function for each kind of line,
// chosen by how the line starts. A file goes through four stages, each only if those before it
// found no problem:
//
//     readLine         syntax           (+, a, 1 t0)       lacks a comma
//     checkSections    the outline      there is no main, or a function has no quadruples
//     resolveNames     names            (+, b, 1, t0)      where b is not declared
//     verify           types, jumps     (GOTO, _, _, 99)   where the function ends before 99
//
// A syntax error is thrown, and reading resumes at the next line. That is panic-mode recovery, made
// easy by a format in which nothing spans two lines.
#include "ir/text/Reader.h"

#include "ir/Typing.h"
#include "ir/Verifier.h"
#include "ir/text/Printer.h"
#include "ir/text/Resolver.h"
#include "ir/text/Scanner.h"
#include "ir/text/Spelling.h"

#include <algorithm>

namespace duck::ir {
namespace {

using enum ProblemKind;

/// This is more problems than the compiler reports, and few enough that a wrong file is refused at
/// once. Raising it would only collect problems that are never shown.
constexpr size_t maxProblems = 100;

class Reader {
public:
  Reader(const std::string &fileName, Language language) {
    program.sourceName = fileName;
    program.language = language;
  }

  ReadResult read(std::string_view text) {
    for (size_t start = 0; start <= text.size() && problems.size() < maxProblems;) {
      size_t end = std::min(text.find('\n', start), text.size());
      lines.push_back(text.substr(start, end - start));
      start = end + 1;
      try {
        readLine(Scanner(lines.back(), lines.size()));
      } catch (const Problem &problem) {
        problems.push_back(problem);
        // Without a version line this is some other kind of file, and one error says it all.
        if (!hasVersion)
          break;
      }
    }
    if (problems.empty())
      checkSections();
    if (problems.empty())
      problems = resolveNames(program, fields);
    if (problems.empty())
      problems = verify(program);
    if (problems.empty() && version < formatVersionFor(program))
      problems.push_back({QuadOlderVersion, {}, 0, versionPlace});
    // The later stages know only a quadruple's number.
    for (Problem &problem : problems)
      if (problem.position.line == 0)
        problem.position = quadPlaces[problem.quad];
    if (!namesSource)
      pointAtThisFile();
    return {std::move(program), std::move(problems)};
  }

private:
  void readLine(Scanner line) {
    char first = line.peek();
    if (first != '\0' && !hasVersion)
      readVersion(line);
    else if (first == '(' || (first >= '0' && first <= '9'))
      readQuad(line);
    else if (first != '\0')
      readDeclaration(line);
    line.expectEnd();
  }

  void readVersion(Scanner &line) {
    if (!line.take("duckc-quads"))
      line.fail(QuadNoVersion);
    version = line.integer(1, INT32_MAX);
    if (version > newestFormatVersion)
      line.fail(QuadNewerVersion, {std::to_string(version)});
    hasVersion = true;
    versionPlace = line.lastPosition();
  }

  void readDeclaration(Scanner &line) {
    std::string_view keyword = line.word();
    if (keyword == "program") {
      program.name = line.name();
    } else if (keyword == "source") {
      program.sourceName = line.quoted('"');
      namesSource = true;
    } else if (keyword == "language") {
      std::string_view code = line.word();
      if (code != "en" && code != "es")
        line.fail(QuadExpected, {"'en' / 'es'"});
      program.language = code == "es" ? Language::Spanish : Language::English;
    } else if (keyword == "words") {
      program.words = {line.quoted('"'), line.quoted('"'), line.quoted('"')};
    } else if (keyword == "line") {
      auto number = static_cast<uint32_t>(line.integer(1, DUCK_SITE_NUMBER_MAX));
      std::string text = line.quoted('"');
      std::ranges::replace(text, '\n', ' ');
      program.lines[number] = text;
    } else if (keyword == "global") {
      program.globals.push_back(readVariable(line, globalNames));
    } else if (keyword == "param" || keyword == "local") {
      readLocal(line, keyword == "param");
    } else if (keyword == "function" || keyword == "main") {
      readFunction(line, keyword == "main");
    } else {
      line.fail(QuadUnknownLine);
    }
  }

  static Type readType(Scanner &line, bool allowsVoid) {
    std::string_view word = line.word();
    for (Type type :
         {Type::Void, Type::Int, Type::Float, Type::Char, Type::Bool, Type::Mixed, Type::String})
      if (word == nameOf(type) && (allowsVoid || type != Type::Void))
        return type;
    line.fail(QuadExpected, {"'int' / 'float' / 'char' / 'bool' / 'mixed' / 'string'"});
  }

  static std::string readNewName(Scanner &line, std::unordered_set<std::string> &taken) {
    std::string name = line.name();
    if (!taken.insert(name).second)
      line.fail(QuadRedeclared, {name});
    return name;
  }

  Position readPosition(Scanner &line) {
    if (!line.take("@"))
      return {};
    namesSource = true;
    auto number = [&](int64_t least) -> uint32_t {
      return line.integer(least, DUCK_SITE_NUMBER_MAX);
    };
    return {number(1), line.take(":") ? number(1) : 1, line.take("+") ? number(0) : 1};
  }

  Variable readVariable(Scanner &line, std::unordered_set<std::string> &taken) {
    Variable variable;
    variable.type = readType(line, false);
    variable.name = readNewName(line, taken);
    while (line.take("[")) {
      variable.dimensions.push_back(line.integer(1, maxArrayLength));
      if (variable.type == Type::Mixed || variable.type == Type::String ||
          variable.dimensions.size() > maxRank || variable.length() > maxArrayLength)
        line.fail(QuadBadArray);
      line.expect("]");
    }
    variable.position = readPosition(line);
    return variable;
  }

  Function &currentFunction(const Scanner &line) {
    if (program.functions.empty())
      line.fail(QuadOutsideFunction);
    return program.functions.back();
  }

  void readLocal(Scanner &line, bool isParameter) {
    Function &function = currentFunction(line);
    if (isParameter && (hasMain || function.parameterCount != function.locals.size()))
      line.fail(QuadLateParameter);
    function.locals.push_back(readVariable(line, localNames));
    function.parameterCount += isParameter ? 1 : 0;
  }

  void readFunction(Scanner &line, bool isMain) {
    if (hasMain)
      line.fail(QuadMainNotLast);
    hasMain = isMain;
    localNames = {};
    functionPlaces.push_back(line.lastPosition());
    Function &function = program.functions.emplace_back();
    function.begin = function.end = program.quads.size();
    if (isMain) {
      function.name = line.peek() == '@' || line.peek() == '\0' ? "main" : line.name();
    } else {
      function.result = readType(line, true);
      function.name = readNewName(line, functionNames);
    }
    function.position = readPosition(line);
  }

  void readQuad(Scanner &line) {
    Function &function = currentFunction(line);
    // The quadruple is counted at once, so that a mistake here does not misnumber the lines below.
    Quad &quad = program.quads.emplace_back();
    uint32_t number = function.end++;
    if (line.peek() != '(') {
      if (int64_t written = line.integer(0, INT32_MAX); written != number)
        line.fail(QuadMisnumbered, {std::to_string(number), std::to_string(written)});
      line.expect(":");
    }
    line.expect("(");
    Position place = line.lastPosition();
    std::string_view spelling = line.opcode();
    auto row = std::ranges::find(opcodeTable, spelling, &OpcodeInfo::spelling);
    if (row == opcodeTable.end())
      line.fail(QuadUnknownOpcode, {std::string(spelling)});
    quad.opcode = static_cast<Opcode>(row - opcodeTable.begin());
    WrittenFields &written = fields.emplace_back();
    for (size_t field = 0; field < 3; field++) {
      line.expect(",");
      written[field] = readField(line, row->roles[field]);
    }
    line.expect(")");
    place.length = line.lastPosition().column + 1 - place.column;
    quadPlaces.push_back(place);
    quad.position = readPosition(line);
  }

  WrittenField readField(Scanner &line, Role role) {
    using enum WrittenField::Form;
    if (role == Role::Target || role == Role::Ordinal)
      return {
          Resolved, "", {Operand::Kind::Number, static_cast<uint32_t>(line.integer(0, INT32_MAX))}};
    if (std::optional<Constant> constant = line.constant())
      return {Resolved, "", program.addConstant(*constant)};
    if (line.take("$"))
      return {BuiltinName, std::string(line.word())};
    if (line.take("::"))
      return {GlobalName, line.name()};
    // Look ahead on a copy: `t0`, `_`, `true` and `false` look like names, but are not.
    Scanner ahead = line;
    std::string word(ahead.word());
    if (!isReservedWord(word))
      return {Name, line.name()};
    line = ahead;
    if (isTemporaryName(word))
      return {TemporaryName, word};
    if (word == "_")
      return {};
    return {Resolved, "", program.addConstant({Type::Bool, word == "true" ? 1 : 0})};
  }

  void checkSections() {
    Position lastLine = {static_cast<uint32_t>(lines.size()), 1, 0};
    if (!hasMain)
      problems.push_back({hasVersion ? QuadMainNotLast : QuadNoVersion, {}, 0, lastLine});
    for (size_t index = 0; index < program.functions.size(); index++)
      if (const Function &function = program.functions[index]; function.begin == function.end)
        problems.push_back(
            {QuadNoEnd,
             {function.name, hasMain && program.isMain(function) ? "END" : "ENDFUNC"},
             0,
             functionPlaces[index]});
  }

  /// With no source to speak of, runtime errors show the quadruples themselves.
  void pointAtThisFile() {
    if (!problems.empty())
      return;
    for (size_t number = 0; number < program.quads.size(); number++) {
      Position place = program.quads[number].position = quadPlaces[number];
      program.lines[place.line] = lines[place.line - 1];
    }
    for (size_t index = 0; index < program.functions.size(); index++)
      program.functions[index].position = functionPlaces[index];
  }

  Program program;
  std::vector<Problem> problems;
  std::vector<std::string_view> lines;
  /// Each quadruple's fields are kept as written, until resolveNames makes operands of them.
  std::vector<WrittenFields> fields;
  /// These are places in the .quad file. A quadruple's own position is in the source that it was
  /// compiled from.
  std::vector<Position> quadPlaces, functionPlaces;
  std::unordered_set<std::string> globalNames, localNames, functionNames;
  int64_t version = 0;
  Position versionPlace;
  bool hasVersion = false;
  bool hasMain = false;
  bool namesSource = false;
};

} // namespace

ReadResult readProgram(std::string_view text, const std::string &fileName, Language language) {
  return Reader(fileName, language).read(text);
}

} // namespace duck::ir
