#include "runtime/system/interrupts.h"

#include <signal.h>
#include <stddef.h>
#include <sys/time.h>
#include <ucontext.h>
#include <unistd.h>

enum { WATCHED = 3 };
static const int watched[WATCHED] = {SIGINT, SIGTERM, SIGHUP};
static struct sigaction earlier_actions[WATCHED];

static void (*stop_program)(void);
static uint32_t (*find_line)(uintptr_t address);
static volatile sig_atomic_t holds;
static volatile sig_atomic_t received;
static uint32_t line;
static volatile uint32_t line_of_long_work;

typedef void Handler(int number, siginfo_t *details, void *context);

/// Without SA_RESTART, so that a system call that is waiting returns.
static void handle(int number, Handler *handler) {
  sigaction(number,
            &(struct sigaction){.sa_sigaction = handler, .sa_flags = SA_ONSTACK | SA_SIGINFO},
            NULL);
}

static void stop(void) {
  holds = 1;
  // The handler that may have called this never returns, and would keep its signal blocked.
  sigset_t none;
  sigemptyset(&none);
  alarm(1);
  sigprocmask(SIG_SETMASK, &none, NULL);
  stop_program();
}

/// Stops the program, unless it is held. In the middle of a computation of the runtime there is no
/// line to be found, so that gets a moment more to come back to the program.
static void tick(int number, siginfo_t *details, void *context) {
  (void)number, (void)details;
  enum { MOST_TRIES = 500, MICROSECONDS = 100 };
  static int tries;
  if (holds != 0) {
    alarm(1);
    return;
  }
  line = find_line ? find_line((uintptr_t)((ucontext_t *)context)->uc_mcontext.gregs[REG_RIP]) : 0;
  if (line != 0 || received != SIGINT || ++tries == MOST_TRIES) {
    line = line != 0 ? line : line_of_long_work;
    stop();
  }
  setitimer(ITIMER_REAL, &(struct itimerval){.it_value.tv_usec = MICROSECONDS}, NULL);
}

static void on_interrupt(int number, siginfo_t *details, void *context) {
  // `timeout` and a hang-up signal twice, and Ctrl-C also ends the reader of a pipe. Neither may
  // cut short what is being saved.
  for (int i = 0; i < WATCHED; i++)
    signal(watched[i], SIG_IGN);
  signal(SIGPIPE, SIG_IGN);
  handle(SIGALRM, tick);
  received = number;
  tick(number, details, context);
}

void duck_watch_interrupts(void (*on_stop)(void), uint32_t (*line_at)(uintptr_t address)) {
  stop_program = on_stop;
  find_line = line_at;
  holds = 1;
  for (int i = 0; i < WATCHED; i++) {
    sigaction(watched[i], NULL, &earlier_actions[i]);
    // What `nohup` ignores stays ignored.
    if (earlier_actions[i].sa_handler != SIG_IGN)
      handle(watched[i], on_interrupt);
  }
  duck_release_interrupts();
}

void duck_hold_interrupts(void) { holds = holds + 1; }

void duck_release_interrupts(void) {
  holds = holds - 1;
  if (holds == 0 && received != 0) {
    holds = 1;
    line = find_line ? find_line(0) : 0;
    stop();
  }
}

void duck_note_long_work(uint32_t at_line) { line_of_long_work = at_line; }

uint32_t duck_interrupted_line(void) { return received == SIGINT ? line : 0; }

bool duck_is_interrupted(void) { return received != 0; }

void duck_stop_watching_interrupts(void) {
  for (int i = 0; i < WATCHED; i++)
    sigaction(watched[i], &earlier_actions[i], NULL);
  if (received == 0)
    return;
  signal(received, SIG_DFL);
  raise(received);
  // The first process of a container is not ended by its own signal.
  _exit(128 + received);
}
