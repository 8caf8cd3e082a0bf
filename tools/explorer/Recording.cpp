#include "tools/explorer/Recording.h"

#include <sys/mman.h>
#include <system_error>
#include <unistd.h>

namespace duck::explorer {
namespace {

constexpr size_t maxSteps = 10000;
constexpr size_t maxPrintedBytes = 1 << 20;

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
  bool observe(const vm::Step &step) override {
    recording.isCutShort = recording.steps.size() == maxSteps || output.taken > maxPrintedBytes;
    if (recording.isCutShort)
      return false;
    duck_flush_output();
    recording.steps.push_back(step);
    recording.printed.push_back(output.take());
    return true;
  }

  Recording recording;
  Capture output;
};

} // namespace

Recording record(const ir::Program &program) {
  Recorder recorder;
  Capture noInput;
  Capture errors;
  vm::run(program,
          {isatty(STDIN_FILENO) ? noInput.descriptor : STDIN_FILENO, recorder.output.descriptor,
           errors.descriptor, false},
          &recorder);
  recorder.recording.errors = errors.take();
  return std::move(recorder.recording);
}

} // namespace duck::explorer
