// Deferring signals keeps an interrupt from leaving a temporary file behind.
#pragma once

#include <csignal>
#include <initializer_list>
#include <pthread.h>

namespace duck::codegen {

/// While one exists, a signal that would end duckc waits. Make it before the file, and keep it only
/// for work that is soon done.
class SignalsDeferred {
public:
  SignalsDeferred() {
    sigset_t deferred;
    sigemptyset(&deferred);
    for (int number : {SIGINT, SIGTERM, SIGHUP, SIGQUIT, SIGXCPU})
      sigaddset(&deferred, number);
    pthread_sigmask(SIG_BLOCK, &deferred, &earlier);
  }
  SignalsDeferred(const SignalsDeferred &) = delete;
  SignalsDeferred &operator=(const SignalsDeferred &) = delete;
  ~SignalsDeferred() { pthread_sigmask(SIG_SETMASK, &earlier, nullptr); }

private:
  sigset_t earlier;
};

} // namespace duck::codegen
