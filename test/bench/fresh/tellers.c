// Simulates the queue at a bank with two tellers and measures how long customers wait.
#include <stdio.h>

#define CUSTOMERS 20000000

static long seed;

static long randomBetween(long low, long high) {
  seed = seed * 48271 % 2147483647;
  long span = high - low + 1;
  return low + seed % span;
}

static long larger(long a, long b) {
  if (a > b) {
    return a;
  }
  return b;
}

int main(void) {
  seed = 2025;
  long now = 0, freeA = 0, freeB = 0;
  long totalWait = 0, longest = 0, delayed = 0;
  for (long i = 0; i < CUSTOMERS; i++) {
    long wait;
    now += randomBetween(0, 200);
    if (freeA <= freeB) {
      wait = larger(freeA - now, 0);
      freeA = now + wait + randomBetween(60, 260);
    } else {
      wait = larger(freeB - now, 0);
      freeB = now + wait + randomBetween(90, 330);
    }
    totalWait += wait;
    longest = larger(longest, wait);
    if (wait > 300) {
      delayed++;
    }
  }
  printf("total wait in seconds: %ld\n", totalWait);
  printf("longest wait: %ld\n", longest);
  printf("waits over five minutes: %ld\n", delayed);
  return 0;
}
