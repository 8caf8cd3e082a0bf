#include <stdio.h>

static double data[1000][500], cov[500][500], mean[500];
static long n, m, seed = 7;

static void fill(void) {
  for (long i = 0; i < n; i++)
    for (long j = 0; j < m; j++) {
      seed = seed * 16807 % 2147483647;
      data[i][j] = (double)(seed % 1000) / 10.0;
    }
}

static void center(void) {
  for (long j = 0; j < m; j++) {
    mean[j] = 0;
    for (long i = 0; i < n; i++)
      mean[j] += data[i][j];
    mean[j] /= (double)n;
  }
  for (long i = 0; i < n; i++)
    for (long j = 0; j < m; j++)
      data[i][j] -= mean[j];
}

static void compute(void) {
  for (long i = 0; i < m; i++)
    for (long j = i; j < m; j++) {
      cov[i][j] = 0;
      for (long k = 0; k < n; k++)
        cov[i][j] += data[k][i] * data[k][j];
      cov[i][j] /= (double)(n - 1);
      cov[j][i] = cov[i][j];
    }
}

int main(void) {
  long samples = 0;
  if (scanf("%ld %ld %ld", &n, &m, &samples) != 3 || n < 2 || n > 1000 || m < 1 || m > 500)
    return 1;
  for (long i = 0; i < samples; i++) {
    fill();
    center();
    compute();
    printf("%.17g %.17g\n", cov[0][0], cov[m - 1][m / 2]);
  }
}
