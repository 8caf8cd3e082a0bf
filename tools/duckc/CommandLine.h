// The arguments and the environment, as one request.
#pragma once

#include "codegen/Codegen.h"
#include "frontend/Frontend.h"

namespace duck {

enum class Command : uint8_t { Compile, Run, Check, Explain, Explore, Serve, Help, Version };

/// In the order of the pipeline, and of their names in --emit.
enum class Stage : uint8_t {
  Tokens,
  ParseTree,
  Ast,
  Cube,
  Steps,
  Symbols,
  Quads,
  Cfg,
  Checks,
  Passes,
  Llvm,
  Assembly,
  Object,
  Runtime,
  Executable
};

struct Request {
  Command command = Command::Compile;
  /// Files, or the code to explain.
  std::vector<std::string> operands;
  std::optional<std::string> output;
  Stage stage = Stage::Executable;
  bool showsAddresses = false;
  bool isPlain = false;
  bool usesVm = false;
  bool traces = false;
  bool usesColor = false;
  bool reportsJson = false;
  /// Of the editor that started the language server.
  std::optional<int64_t> clientProcess;
  FrontendOptions frontend;
  codegen::Options codegen;
};

/// Throws a Refusal. The language is filled in first, so that the refusal can be worded.
void parseCommandLine(int count, const char *const *arguments, Request &request);

} // namespace duck
