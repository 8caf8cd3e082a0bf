#include <stdio.h>

static long a[500][500], b[500][500], c[500][500];
static long n;

static void fill(long round) {
  for (long i = 0; i < n; i++)
    for (long j = 0; j < n; j++) {
      a[i][j] = (i * j + round) % 120 - 60;
      b[i][j] = (i + 3 * j + round) % 90 - 45;
    }
}

static void multiply(void) {
  for (long i = 0; i < n; i++)
    for (long j = 0; j < n; j++) {
      long total = 0;
      for (long k = 0; k < n; k++)
        total += a[i][k] * b[k][j];
      c[i][j] = total;
    }
}

static long trace(void) {
  long total = 0;
  for (long i = 0; i < n; i++)
    total += c[i][i];
  return total;
}

int main(void) {
  long rounds = 0;
  if (scanf("%ld %ld", &n, &rounds) != 2 || n < 1 || n > 500)
    return 1;
  long total = 0;
  for (long round = 0; round < rounds; round++) {
    fill(round);
    multiply();
    total += trace();
  }
  printf("%ld %ld\n", total, c[n - 1][n / 2]);
}
