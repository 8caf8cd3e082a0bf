#include "tools/explorer/Recording.h"

#include "ir/vm/Vm.h"

#include <llvm/ADT/StringMap.h>
#include <sys/mman.h>
#include <system_error>
#include <unistd.h>

namespace duck::explorer {
namespace {

/// Steps and their writes. Each takes about five bytes of the page.
constexpr size_t maxRecorded = 500'000;
/// Past that, the run goes on for its output and pictures alone, up to this many steps.
constexpr size_t maxSteps = 3'000'000;
/// Of an array that is passed or copied whole, only the set ones among this many elements are
/// shown.
constexpr int64_t maxElements = 1 << 14;
constexpr size_t maxPrintedBytes = 2 << 20;

/// A file in memory, for the runtime to write to.
class Capture {
public:
  Capture() : descriptor(memfd_create("capture", 0)) {
    if (descriptor < 0)
      throw std::system_error(errno, std::generic_category());
  }
  Capture(const Capture &) = delete;
  Capture &operator=(const Capture &) = delete;
  ~Capture() { close(descriptor); }

  /// What has been written since the last call.
  std::string take() {
    std::string text(lseek(descriptor, 0, SEEK_CUR) - taken, '\0');
    text.resize(std::max<ssize_t>(
        pread(descriptor, text.data(), text.size(), static_cast<off_t>(taken)), 0));
    taken += text.size();
    return text;
  }

  const int descriptor;
  size_t taken = 0;
};

class Recorder : public vm::Observer {
public:
  explicit Recorder(const ir::Program &program) : program(program) {}

  bool observe(const vm::Step &step) override {
    hasEnded = ++stepsRun < maxSteps && output.taken + pictureFile.taken < maxPrintedBytes;
    if (size < maxRecorded)
      record(step);
    else
      isCutShort = true;
    ir::Opcode opcode = program.quads[step.quad].opcode;
    if (ir::info(opcode).family == ir::Family::Stream || opcode == ir::Opcode::Gosub)
      collect();
    return hasEnded;
  }

  json::Object run() {
    Capture noInput;
    Capture errors;
    vm::run(program,
            {isatty(STDIN_FILENO) ? noInput.descriptor : STDIN_FILENO, output.descriptor,
             errors.descriptor, pictureFile.descriptor},
            this);
    // A turtle's drawing is saved after the last step.
    collect();
    return json::Object{{"steps", std::move(steps)},     {"values", std::move(values)},
                        {"prints", std::move(prints)},   {"pictures", std::move(pictures)},
                        {"errors", text(errors.take())}, {"isCutShort", isCutShort || !hasEnded},
                        {"hasEnded", hasEnded}};
  }

private:
  void record(const vm::Step &step) {
    json::Array entry;
    entry.push_back(step.quad);
    for (const vm::Access &access : step.writes) {
      int64_t slot = access.owner.index;
      if (access.owner.isGlobal())
        slot = -1 - slot;
      else if (access.owner.isTemporary())
        slot += std::ssize(program.functions[access.function].locals);
      auto add = [&](int64_t offset, const std::string &value) {
        auto [known, isNew] = places.try_emplace(value, values.size());
        if (isNew)
          values.push_back(text(value));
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
    steps.push_back(entry.size() == 1 ? json::Value(step.quad) : json::Value(std::move(entry)));
  }

  /// Each output and picture goes with the number of steps after which it is there.
  void collect() {
    duck_writer_flush(&duck_output);
    if (std::string printed = output.take(); !printed.empty())
      prints.push_back(json::Array{steps.size(), text(printed)});
    if (std::string picture = pictureFile.take(); !picture.empty())
      pictures.push_back(json::Array{steps.size(), text(picture)});
  }

  const ir::Program &program;
  Capture output, pictureFile;
  json::Array steps, values, prints, pictures;
  llvm::StringMap<int64_t> places;
  size_t size = 0;
  size_t stepsRun = 0;
  bool isCutShort = false;
  bool hasEnded = true;
};

} // namespace

json::Object recordRun(const ir::Program &program) { return Recorder(program).run(); }

} // namespace duck::explorer
