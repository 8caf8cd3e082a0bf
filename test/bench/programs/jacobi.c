#include <stdio.h>

static double plate[500][500], next[500][500];
static long n;

static void fill(void) {
  for (long i = 0; i < n; i++)
    for (long j = 0; j < n; j++)
      plate[i][j] = (double)(i * (j + 2) % 100);
}

static void advance(void) {
  for (long i = 1; i < n - 1; i++)
    for (long j = 1; j < n - 1; j++)
      next[i][j] = 0.2 * (plate[i][j] + plate[i][j - 1] + plate[i][j + 1] + plate[i - 1][j] +
                          plate[i + 1][j]);
  for (long i = 1; i < n - 1; i++)
    for (long j = 1; j < n - 1; j++)
      plate[i][j] = next[i][j];
}

int main(void) {
  long steps = 0;
  if (scanf("%ld %ld", &n, &steps) != 2 || n < 2 || n > 500)
    return 1;
  fill();
  for (long t = 0; t < steps; t++)
    advance();
  printf("%.17g %.17g\n", plate[1][1], plate[n / 2][n / 2]);
}
