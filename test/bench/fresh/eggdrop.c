// Solves the egg dropping puzzle by dynamic programming over eggs and floors.
#include <stdio.h>

static long drops[11][10001];

static long larger(long a, long b) {
  if (a > b) {
    return a;
  }
  return b;
}

static long fewestDrops(long eggs, long floors) {
  long best = floors;
  for (long first = 1; first <= floors; first++) {
    long worst = 1 + larger(drops[eggs - 1][first - 1], drops[eggs][floors - first]);
    if (worst < best) {
      best = worst;
    }
  }
  return best;
}

int main(void) {
  long eggs, floors;
  if (scanf("%ld %ld", &eggs, &floors) != 2) {
    return 1;
  }
  for (long f = 0; f <= floors; f++) {
    drops[1][f] = f;
  }
  long total = 0;
  for (long e = 2; e <= eggs; e++) {
    drops[e][0] = 0;
    for (long f = 1; f <= floors; f++) {
      drops[e][f] = fewestDrops(e, f);
      total += drops[e][f];
    }
  }
  printf("drops with two eggs: %ld\n", drops[2][floors]);
  printf("drops with all eggs: %ld\n", drops[eggs][floors]);
  printf("sum of the table: %ld\n", total);
  return 0;
}
