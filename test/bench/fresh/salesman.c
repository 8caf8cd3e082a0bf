// Shortens a travelling salesman's tour of random cities with the 2-opt heuristic.
#include <math.h>
#include <stdio.h>

static double x[3000], y[3000];
static long tour[3001], n, seed;

static double uniform(void) {
  seed = seed * 48271 % 2147483647;
  return seed / 2147483647.0;
}

static double distance(long a, long b) {
  double dx = x[a] - x[b];
  double dy = y[a] - y[b];
  return sqrt(dx * dx + dy * dy);
}

static void reverse(long left, long right) {
  while (left < right) {
    long saved = tour[left];
    tour[left] = tour[right];
    tour[right] = saved;
    left++;
    right--;
  }
}

static long improve(void) {
  long moves = 0;
  for (long i = 1; i < n - 1; i++) {
    for (long j = i + 1; j < n; j++) {
      double before = distance(tour[i - 1], tour[i]) + distance(tour[j], tour[j + 1]);
      double after = distance(tour[i - 1], tour[j]) + distance(tour[i], tour[j + 1]);
      if (after < before - 0.000001) {
        reverse(i, j);
        moves++;
      }
    }
  }
  return moves;
}

int main(void) {
  if (scanf("%ld %ld", &n, &seed) != 2) {
    return 1;
  }
  for (long i = 0; i < n; i++) {
    x[i] = 100.0 * uniform();
    y[i] = 100.0 * uniform();
    tour[i] = i;
  }
  tour[n] = 0;
  long passes = 1;
  while (improve() > 0) {
    passes++;
  }
  double length = 0.0;
  for (long i = 0; i < n; i++) {
    length += distance(tour[i], tour[i + 1]);
  }
  printf("passes: %ld\n", passes);
  printf("length in metres: %ld\n", (long)(length * 1000.0));
  return 0;
}
