#include <math.h>
#include <stdio.h>

static double u[5000], v[5000], w[5000];
static long n;

static double element(long i, long j) {
  long divisor = (i + j) * (i + j + 1) / 2 + i + 1;
  return 1.0 / (double)divisor;
}

static void fill(void) {
  for (long i = 0; i < n; i++)
    v[i] = 1;
}

static void iterate(void) {
  for (long i = 0; i < n; i++)
    u[i] = v[i];
  for (long i = 0; i < n; i++) {
    w[i] = 0;
    for (long j = 0; j < n; j++)
      w[i] += element(i, j) * u[j];
  }
  for (long i = 0; i < n; i++) {
    v[i] = 0;
    for (long j = 0; j < n; j++)
      v[i] += element(j, i) * w[j];
  }
}

static double norm(void) {
  double uv = 0, uu = 0;
  for (long i = 0; i < n; i++) {
    uv += u[i] * v[i];
    uu += u[i] * u[i];
  }
  return sqrt(uv / uu);
}

int main(void) {
  if (scanf("%ld", &n) != 1 || n < 1 || n > 5000)
    return 1;
  fill();
  for (long i = 0; i < 20; i++)
    iterate();
  printf("%.17g\n", norm());
}
