// `duckc run --trace` prints one line for each quadruple that runs.
#include "ir/text/Addresses.h"
#include "ir/vm/Vm.h"

#include <cstdio>

namespace duck::vm {
namespace {

class Tracer : public Observer {
public:
  Tracer(const ir::Program &program, bool withAddresses) : program(program) {
    if (withAddresses)
      addresses.emplace(program);
    for (const ir::Function &function : program.functions)
      names.emplace_back(program, function);
  }

  bool observe(const Step &step) override {
    const ir::OperandNames &own = names[step.function];
    std::string quad = addresses ? addresses->spell(step.function, own, program.quads[step.quad])
                                 : own.spell(program.quads[step.quad]);
    std::string values =
        listed(step.reads) + (step.writes.empty() ? "" : " ->") + listed(step.writes);
    std::fprintf(stderr, "[%zu] %4u: %-*s%s\n", step.depth, step.quad, values.empty() ? 0 : 28,
                 quad.c_str(), values.c_str());
    return true;
  }

private:
  std::string listed(const std::vector<Access> &accesses) const {
    std::string text;
    for (const Access &each : accesses) {
      std::string name =
          addresses
              ? std::to_string(addresses->of(each.function, each.owner) + each.offset.value_or(0))
              : each.name;
      text += " " + name + "=" + each.value;
    }
    return text;
  }

  const ir::Program &program;
  std::vector<ir::OperandNames> names;
  std::optional<ir::Addresses> addresses;
};

} // namespace

std::unique_ptr<Observer> makeTracer(const ir::Program &program, bool withAddresses) {
  return std::make_unique<Tracer>(program, withAddresses);
}

} // namespace duck::vm
