// On Linux, an interrupt is one of the signals INT, TERM and HUP.
#include "runtime/core/interrupts.h"

#include "runtime/system/system.h"

#include <signal.h>
#include <sys/time.h>
#include <ucontext.h>
#include <unistd.h>

enum { WATCHED = 3 };
static const int watched[WATCHED] = {SIGINT, SIGTERM, SIGHUP};
static struct sigaction earlier_actions[WATCHED];

static volatile sig_atomic_t received;

typedef void Handler(int number, siginfo_t *details, void *context);

/// Installs a handler without SA_RESTART, so that a system call that is waiting returns.
static void handle(int number, Handler *handler) {
  sigaction(number,
            &(struct sigaction){.sa_sigaction = handler, .sa_flags = SA_ONSTACK | SA_SIGINFO},
            NULL);
}

/// After an interrupt this runs at least every second, so no write waits for ever.
static void tick(int number, siginfo_t *details, void *context) {
  (void)number, (void)details;
  enum { MICROSECONDS = 100 };
  DuckStop stop = duck_ask_to_stop((uintptr_t)((ucontext_t *)context)->uc_mcontext.gregs[REG_RIP]);
  if (stop == DUCK_ASK_AGAIN)
    setitimer(ITIMER_REAL, &(struct itimerval){.it_value.tv_usec = MICROSECONDS}, NULL);
  else
    alarm(1);
  if (stop != DUCK_STOP_NOW)
    return;
  // This handler never returns, and would keep its signal blocked.
  sigset_t none;
  sigemptyset(&none);
  sigprocmask(SIG_SETMASK, &none, NULL);
  duck_leave(DUCK_FAILED);
}

static void on_interrupt(int number, siginfo_t *details, void *context) {
  // `timeout` and a hang-up signal twice, and Ctrl-C also ends the reader of a pipe. Neither may
  // cut short what is being saved.
  for (int i = 0; i < WATCHED; i++)
    signal(watched[i], SIG_IGN);
  signal(SIGPIPE, SIG_IGN);
  handle(SIGALRM, tick);
  received = number;
  duck_note_interrupt(number == SIGINT);
  tick(number, details, context);
}

void duck_catch_interrupts(void) {
  for (int i = 0; i < WATCHED; i++) {
    sigaction(watched[i], NULL, &earlier_actions[i]);
    // What `nohup` ignores stays ignored.
    if (earlier_actions[i].sa_handler != SIG_IGN)
      handle(watched[i], on_interrupt);
  }
}

void duck_stop_catching_interrupts(void) {
  for (int i = 0; i < WATCHED; i++)
    sigaction(watched[i], &earlier_actions[i], NULL);
  if (received == 0)
    return;
  signal(received, SIG_DFL);
  raise(received);
  // The first process of a container is not ended by its own signal.
  _exit(128 + received);
}
