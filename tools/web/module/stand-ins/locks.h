// ANTLR guards its caches with locks, which a libc++ without threads does not declare. A module has
// one thread, so these need do nothing.
#pragma once

#include <mutex>

namespace std {

struct mutex {
  void lock() {}
  void unlock() {}
};

template <typename Mutex> struct unique_lock {
  explicit unique_lock(Mutex & /*mutex*/) {}
  void unlock() {}
};

struct condition_variable {
  template <typename Lock> void wait(Lock & /*lock*/) {}
  void notify_one() {}
  void notify_all() {}
};

} // namespace std
