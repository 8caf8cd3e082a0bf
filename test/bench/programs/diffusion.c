#include <stdio.h>

static double heat[5000], next[5000];

static void advance(long n) {
  for (long i = 1; i < n - 1; i++)
    next[i] = 0.25 * heat[i - 1] + 0.5 * heat[i] + 0.25 * heat[i + 1];
  for (long i = 1; i < n - 1; i++)
    heat[i] = next[i];
}

int main(void) {
  long n = 0;
  if (scanf("%ld", &n) != 1 || n < 1 || n > 5000)
    return 1;
  for (long i = 0; i < n; i++)
    heat[i] = (double)(1 + i % 100);
  for (long i = 0; i < 200000; i++)
    advance(n);
  printf("%.17g\n", heat[n / 2]);
}
