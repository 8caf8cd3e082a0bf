#include <stdio.h>

static long total[30001];

int main(void) {
  long n = 0, seed = 0, shortest = 0, sum = 0;
  if (scanf("%ld %ld %ld", &n, &seed, &shortest) != 3)
    return 1;
  for (long i = 1; i <= n; i++) {
    seed = seed * 16807 % 2147483647;
    total[i] = total[i - 1] + seed % 1000;
  }
  for (long length = shortest; length < n; length++) {
    long best = 0;
    for (long i = 0; i + length <= n; i++)
      if (total[i + length] - total[i] > best)
        best = total[i + length] - total[i];
    sum += best;
  }
  printf("%ld\n", sum);
}
