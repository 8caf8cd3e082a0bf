#include <stdio.h>

static long d[500][500];
static long n, seed = 7;

static void fill(void) {
  for (long i = 0; i < n; i++) {
    for (long j = 0; j < n; j++) {
      seed = seed * 16807 % 2147483647;
      d[i][j] = 1 + seed % 1000;
    }
    d[i][i] = 0;
  }
}

static void shorten(void) {
  for (long k = 0; k < n; k++)
    for (long i = 0; i < n; i++)
      for (long j = 0; j < n; j++)
        if (d[i][k] + d[k][j] < d[i][j])
          d[i][j] = d[i][k] + d[k][j];
}

static long sum(void) {
  long total = 0;
  for (long i = 0; i < n; i++)
    for (long j = 0; j < n; j++)
      total += d[i][j];
  return total;
}

int main(void) {
  long graphs = 0;
  if (scanf("%ld %ld", &n, &graphs) != 2 || n < 1 || n > 500)
    return 1;
  for (long g = 0; g < graphs; g++) {
    fill();
    shorten();
    printf("%ld %ld\n", sum(), d[0][n - 1]);
  }
}
