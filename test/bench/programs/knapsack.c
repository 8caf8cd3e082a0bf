#include <stdio.h>

static long weight[500], value[500], best[501][10001];
static long n, capacity, seed = 7;

static void fill(void) {
  for (long i = 0; i < n; i++) {
    seed = seed * 16807 % 2147483647;
    weight[i] = 1 + seed % 100;
    seed = seed * 16807 % 2147483647;
    value[i] = 1 + seed % 500;
  }
}

static long solve(void) {
  for (long c = 0; c <= capacity; c++)
    best[0][c] = 0;
  for (long i = 1; i <= n; i++)
    for (long c = 0; c <= capacity; c++) {
      best[i][c] = best[i - 1][c];
      if (weight[i - 1] <= c) {
        long with = best[i - 1][c - weight[i - 1]] + value[i - 1];
        if (with > best[i][c])
          best[i][c] = with;
      }
    }
  return best[n][capacity];
}

int main(void) {
  long cases = 0;
  if (scanf("%ld %ld %ld", &n, &capacity, &cases) != 3 || n < 1 || n > 500 || capacity < 0 ||
      capacity > 10000)
    return 1;
  long total = 0;
  for (long i = 0; i < cases; i++) {
    fill();
    total += solve();
  }
  printf("%ld\n", total);
}
