// `duckc run --trace`: one line for each quadruple that runs.
#include "ir/text/Spelling.h"
#include "ir/vm/Vm.h"

#include <cstdio>

namespace duck::vm {
namespace {

std::string listed(const std::vector<Access> &accesses) {
  std::string text;
  for (const Access &access : accesses)
    text += " " + access.name + "=" + access.value;
  return text;
}

class Tracer : public Observer {
public:
  explicit Tracer(const ir::Program &program) : program(program) {
    for (const ir::Function &function : program.functions)
      names.emplace_back(program, function);
  }

  bool observe(const Step &step) override {
    std::string quad = names[step.function].spell(program.quads[step.quad]);
    std::string values =
        listed(step.reads) + (step.writes.empty() ? "" : " ->") + listed(step.writes);
    std::fprintf(stderr, "[%zu] %4u: %-*s%s\n", step.depth, step.quad, values.empty() ? 0 : 28,
                 quad.c_str(), values.c_str());
    return true;
  }

private:
  const ir::Program &program;
  std::vector<ir::OperandNames> names;
};

} // namespace

int runTraced(const ir::Program &program) {
  Tracer tracer(program);
  return run(program, duck_standard_streams(), &tracer);
}

} // namespace duck::vm
