// The start of an executable. The program runs on a stack mapped here, so that the depth of its
// recursion does not depend on `ulimit -s`.
#include "runtime/core/checks.h"
#include "runtime/core/program.h"

#include <signal.h>
#include <sys/mman.h>
#include <unistd.h>

// The code generator defines these.
extern const DuckProgram duck_description;
extern const uint64_t duck_stack_size;
void duck_entry(void *unused);

static char *stack_bottom;

/// Only reached where the system granted less stack than the call-depth limit needs.
static void on_segmentation_fault(int number, siginfo_t *fault, void *context) {
  (void)number;
  (void)context;
  if ((uintptr_t)fault->si_addr - (uintptr_t)stack_bottom < DUCK_STACK_GUARD)
    duck_fail(0, DUCK_MESSAGE_StackExhausted, NULL);
}

static void guard_stack(void) {
  static char handler_stack[1 << 16];
  mprotect(stack_bottom, DUCK_STACK_GUARD, PROT_NONE);
  sigaltstack(&(stack_t){.ss_sp = handler_stack, .ss_size = sizeof handler_stack}, NULL);
  struct sigaction action = {.sa_sigaction = on_segmentation_fault,
                             .sa_flags = SA_SIGINFO | SA_ONSTACK | SA_RESETHAND};
  sigaction(SIGSEGV, &action, NULL);
}

__attribute__((noreturn)) static void run(void) {
  _exit(duck_run(&duck_description, duck_standard_streams(), duck_entry, NULL));
}

// The build renames this symbol, so that `break main` in a debugger finds the user's.
int main(void) {
  for (size_t size = duck_stack_size; size > DUCK_STACK_GUARD; size /= 2) {
    stack_bottom = mmap(NULL, size, PROT_READ | PROT_WRITE,
                        MAP_PRIVATE | MAP_ANONYMOUS | MAP_NORESERVE | MAP_STACK, -1, 0);
    if (stack_bottom == MAP_FAILED)
      continue;
    guard_stack();
    __asm__ volatile("mov %0, %%rsp; call *%1" : : "r"(stack_bottom + size), "r"(run) : "memory");
  }
  run();
}
