// Prepares the process's memory, and starts the driver.
#include "tools/duckc/Driver.h"

#include <cstdint>
#include <cstdio>
#include <malloc.h>
#include <pthread.h>
#include <sys/mman.h>
#include <ucontext.h>
#include <unistd.h>

namespace {

/// duckc runs on a stack of its own, so that deep nesting does not depend on `ulimit -s`.
constexpr size_t stackSize = size_t{128} << 20;

int argumentCount;
char **argumentValues;

/// Page faults are a tenth of a small compile, and one large page saves hundreds of them. This runs
/// before LLVM's and ANTLR's constructors start to fill the heap.
[[gnu::constructor(101)]] void useLargePagesForHeap() {
  constexpr int largePage = 2 << 20;
  constexpr int heapSize = 4 * largePage;
  mallopt(M_TOP_PAD, heapSize);
  mallopt(M_MMAP_THRESHOLD, heapSize);
  // These two blocks stay. The first grows the heap, and the second skips to a large page.
  static char *volatile first = static_cast<char *>(malloc(largePage / 4));
  char *next = first + largePage / 4;
  size_t gap = -reinterpret_cast<uintptr_t>(next) % largePage;
  madvise(next + gap, heapSize - largePage, MADV_HUGEPAGE);
  [[maybe_unused]] static void *volatile padding = malloc(gap);
}

[[noreturn]] void run() {
  int status = duck::drive(argumentCount, argumentValues);
  std::fflush(nullptr);
  // Taking LLVM's tables apart would only cost time.
  _exit(status);
}

} // namespace

int main(int count, char **arguments) {
  argumentCount = count;
  argumentValues = arguments;

  pthread_attr_t threads;
  pthread_attr_init(&threads);
  pthread_attr_setstacksize(&threads, stackSize);
  pthread_setattr_default_np(&threads);

  void *stack = mmap(nullptr, stackSize, PROT_READ | PROT_WRITE,
                     MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE | MAP_STACK, -1, 0);
  if (ucontext_t context; stack != MAP_FAILED && getcontext(&context) == 0) {
    context.uc_stack = {.ss_sp = stack, .ss_size = stackSize};
    makecontext(&context, run, 0);
    setcontext(&context);
  }
  run();
}
