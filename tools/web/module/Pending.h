// A command leaves a pending run or server for the host to carry on. A page cannot block while a
// program waits for input or a server for its next message, so there `duckc run` and `duckc lsp`
// only get things ready.
#pragma once

#include "ir/vm/Machine.h"
#include "tools/lsp/Server.h"
#include "tools/web/module/Debugger.h"

namespace duck::web {

/// These take the place of an exit status.
enum Continuation : int8_t { RunContinues = -1, ServerContinues = -2 };

struct Run {
  Run(ir::Program compiled, bool traces, bool withAddresses)
      : program(std::move(compiled)),
        tracer(traces ? vm::makeTracer(program, withAddresses) : nullptr),
        machine(program, tracer.get(), {}), debugger(program, machine) {}

  ir::Program program;
  std::unique_ptr<vm::Observer> tracer;
  vm::Machine machine;
  Debugger debugger;
};

inline std::optional<Run> pendingRun;
inline std::optional<lsp::Server> pendingServer;

} // namespace duck::web
