#include "runtime/system/interrupts.h"

#include <signal.h>
#include <stddef.h>
#include <unistd.h>

enum { WATCHED = 3 };
static const int watched[WATCHED] = {SIGINT, SIGTERM, SIGHUP};
static struct sigaction earlier_actions[WATCHED];

static void (*stop_program)(void);
static volatile sig_atomic_t holds;
static volatile sig_atomic_t received;

/// Without SA_RESTART, so that a system call that is waiting returns.
static void handle(int number, void (*handler)(int)) {
  sigaction(number, &(struct sigaction){.sa_handler = handler, .sa_flags = SA_ONSTACK}, NULL);
}

static void tick(int number) {
  (void)number;
  alarm(1);
}

static void stop_if_due(void) {
  if (holds == 0 && received != 0) {
    holds = 1;
    stop_program();
  }
}

static void on_interrupt(int number) {
  // `timeout` and a hang-up signal twice, and Ctrl-C also ends the reader of a pipe. Neither may
  // cut short what is being saved.
  for (int i = 0; i < WATCHED; i++)
    handle(watched[i], SIG_IGN);
  handle(SIGPIPE, SIG_IGN);
  handle(SIGALRM, tick);
  alarm(1);
  received = number;
  stop_if_due();
}

void duck_watch_interrupts(void (*stop)(void)) {
  stop_program = stop;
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
  stop_if_due();
}

bool duck_is_interrupted(void) { return received != 0; }

void duck_stop_watching_interrupts(void) {
  for (int i = 0; i < WATCHED; i++)
    sigaction(watched[i], &earlier_actions[i], NULL);
  if (received == 0)
    return;
  // A signal is blocked while its handler runs, and this one's never returned.
  sigset_t none;
  sigemptyset(&none);
  sigprocmask(SIG_SETMASK, &none, NULL);
  handle(received, SIG_DFL);
  raise(received);
  // The first process of a container is not ended by its own signal.
  _exit(128 + received);
}
