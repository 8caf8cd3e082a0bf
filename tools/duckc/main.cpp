// duckc runs on a stack of its own, so that deep nesting does not depend on `ulimit -s`.
#include "tools/duckc/Driver.h"

#include <cstdio>
#include <pthread.h>
#include <sys/mman.h>
#include <ucontext.h>
#include <unistd.h>

namespace {

constexpr size_t stackSize = size_t{128} << 20;

int argumentCount;
char **argumentValues;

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
