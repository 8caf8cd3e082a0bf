#include "tools/explorer/Recording.h"

#include "ir/vm/Vm.h"

#include <unordered_map>
#include <utility>

namespace duck::explorer {
namespace {

/// At most this many steps and writes are recorded. Each takes about five bytes of the page.
constexpr size_t maxRecorded = 500'000;
/// Once the recording is full, the run goes on for its output and pictures, up to this many steps.
constexpr size_t maxSteps = 3'000'000;
/// When an array is passed or copied whole, the page shows only the elements that have a value
/// among the first this many.
constexpr int64_t maxElements = 1 << 14;
constexpr size_t maxPrintedBytes = 2 << 20;

/// For each descriptor, this holds what the runtime has written and the recorder has not yet taken.
std::array<std::string, DUCK_PICTURES + 1> kept;

void keep(int descriptor, const char *bytes, size_t size) { kept[descriptor].append(bytes, size); }

class Recorder : public vm::Observer {
public:
  explicit Recorder(const ir::Program &program) : program(program) {}

  bool observe(const vm::Step &step) override {
    hasEnded = ++stepsRun < maxSteps && bytesTaken < maxPrintedBytes;
    if (size < maxRecorded)
      record(step);
    else
      isCutShort = true;
    ir::Opcode opcode = program.quads[step.quad].opcode;
    if (ir::info(opcode).family == ir::Family::Stream || opcode == ir::Opcode::Gosub)
      collect();
    return hasEnded;
  }

  Json run() {
    vm::run(program, this, {.keeper = keep, .has_no_input = duck_is_terminal(DUCK_INPUT)});
    // A turtle's drawing is saved after the last step.
    collect();
    Json data = {{"errors", take(DUCK_ERRORS)},
                 {"isCutShort", isCutShort || !hasEnded},
                 {"hasEnded", hasEnded}};
    data["steps"] = std::move(steps);
    data["values"] = std::move(values);
    data["prints"] = std::move(prints);
    data["pictures"] = std::move(pictures);
    return data;
  }

private:
  void record(const vm::Step &step) {
    std::vector<int64_t> entry = {step.quad};
    for (const vm::Access &access : step.writes) {
      int64_t slot = access.owner.index;
      if (access.owner.isGlobal())
        slot = -1 - slot;
      else if (access.owner.isTemporary())
        slot += std::ssize(program.functions[access.function].locals);
      auto add = [&](int64_t offset, const std::string &value) {
        auto [known, isNew] = places.try_emplace(value, values.size());
        if (isNew)
          values.emplace_back(value);
        for (int64_t number : {slot, offset, known->second})
          entry.push_back(number);
      };
      add(access.offset.value_or(-1), access.array ? "" : access.value);
      int64_t length = access.array ? std::min(access.array->shape->length, maxElements) : 0;
      for (int64_t offset = 0; offset < length; offset++)
        if (std::optional<std::string> value = vm::describeElement(*access.array, offset))
          add(offset, *value);
      size += length / 16;
    }
    size += 1 + entry.size() / 3;
    steps.push_back(entry.size() == 1 ? Json(step.quad) : Json(entry));
  }

  std::string take(int descriptor) {
    bytesTaken += kept[descriptor].size();
    return std::exchange(kept[descriptor], "");
  }

  /// Each output and picture goes with the number of steps after which it is there.
  void collect() {
    duck_writer_flush(&duck_output);
    if (std::string printed = take(DUCK_OUTPUT); !printed.empty())
      prints.push_back(Json::array({steps.size(), printed}));
    if (std::string picture = take(DUCK_PICTURES); !picture.empty())
      pictures.push_back(Json::array({steps.size(), picture}));
  }

  const ir::Program &program;
  Json::array_t steps, values, prints, pictures;
  std::unordered_map<std::string, int64_t> places;
  size_t bytesTaken = 0;
  size_t size = 0;
  size_t stepsRun = 0;
  bool isCutShort = false;
  bool hasEnded = true;
};

} // namespace

Json recordRun(const ir::Program &program) { return Recorder(program).run(); }

} // namespace duck::explorer
