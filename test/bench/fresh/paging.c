// Counts the page faults of FIFO and LRU replacement on a random trace of memory references.
#include <stdbool.h>
#include <stdio.h>

static long trace[1000000], page[64], stamp[64];
static long length, seed;

static long randomBelow(long limit) {
  seed = (seed * 1103515245 + 12345) % 2147483648;
  return seed / 65536 % limit;
}

static long findFrame(long wanted, long frames) {
  for (long f = 0; f < frames; f++) {
    if (page[f] == wanted) {
      return f;
    }
  }
  return -1;
}

static long oldestFrame(long frames) {
  long oldest = 0;
  for (long f = 1; f < frames; f++) {
    if (stamp[f] < stamp[oldest]) {
      oldest = f;
    }
  }
  return oldest;
}

static long countFaults(long frames, bool lru) {
  for (long f = 0; f < frames; f++) {
    page[f] = -1;
    stamp[f] = -1;
  }
  long faults = 0;
  for (long t = 0; t < length; t++) {
    long f = findFrame(trace[t], frames);
    if (f == -1) {
      faults++;
      f = oldestFrame(frames);
      page[f] = trace[t];
      stamp[f] = t;
    } else if (lru) {
      stamp[f] = t;
    }
  }
  return faults;
}

int main(void) {
  long most;
  if (scanf("%ld %ld %ld", &most, &length, &seed) != 3) {
    return 1;
  }
  long base = 0;
  for (long t = 0; t < length; t++) {
    if (randomBelow(100) == 0) {
      base = randomBelow(200);
    }
    trace[t] = base + randomBelow(20);
  }
  for (long frames = 8; frames <= most; frames += 8) {
    printf("%ld frames: FIFO %ld, LRU %ld\n", frames, countFaults(frames, false),
           countFaults(frames, true));
  }
  return 0;
}
