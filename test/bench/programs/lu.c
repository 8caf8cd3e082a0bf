#include <stdio.h>

static double a[500][500];
static long n;

static void fill(long round) {
  for (long i = 0; i < n; i++) {
    for (long j = 0; j < n; j++)
      a[i][j] = (double)((i * j + round) % 17) / 17.0;
    a[i][i] += (double)n;
  }
}

static void decompose(void) {
  for (long k = 0; k < n; k++)
    for (long i = k + 1; i < n; i++) {
      a[i][k] /= a[k][k];
      for (long j = k + 1; j < n; j++)
        a[i][j] -= a[i][k] * a[k][j];
    }
}

static double trace(void) {
  double total = 0;
  for (long i = 0; i < n; i++)
    total += a[i][i];
  return total;
}

int main(void) {
  long rounds = 0;
  if (scanf("%ld %ld", &n, &rounds) != 2 || n < 1 || n > 500)
    return 1;
  double total = 0;
  for (long round = 0; round < rounds; round++) {
    fill(round);
    decompose();
    total += trace();
  }
  printf("%.17g %.17g\n", total, a[n - 1][n / 2]);
}
