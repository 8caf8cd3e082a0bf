// Makes the rows of random matrices orthonormal with the modified Gram-Schmidt process.
#include <math.h>
#include <stdio.h>

static double a[250][250];
static long n, seed;

static double uniform(void) {
  seed = (seed * 1664525 + 1013904223) % 4294967296;
  return seed / 4294967296.0;
}

static double dot(long p, long q) {
  double sum = 0.0;
  for (long k = 0; k < n; k++) {
    sum += a[p][k] * a[q][k];
  }
  return sum;
}

// Returns the logarithm of the volume that the rows spanned.
static double orthonormalize(void) {
  double logVolume = 0.0;
  for (long i = 0; i < n; i++) {
    double norm = sqrt(dot(i, i));
    logVolume += log(norm);
    for (long k = 0; k < n; k++) {
      a[i][k] /= norm;
    }
    for (long j = i + 1; j < n; j++) {
      double projection = dot(i, j);
      for (long k = 0; k < n; k++) {
        a[j][k] -= projection * a[i][k];
      }
    }
  }
  return logVolume;
}

int main(void) {
  long matrices;
  if (scanf("%ld %ld %ld", &n, &matrices, &seed) != 3) {
    return 1;
  }
  double total = 0.0;
  for (long m = 0; m < matrices; m++) {
    for (long i = 0; i < n; i++) {
      for (long j = 0; j < n; j++) {
        a[i][j] = 2.0 * uniform() - 1.0;
      }
    }
    total += orthonormalize();
  }
  printf("mean log volume, in millionths: %ld\n", (long)(total / matrices * 1000000.0));
  printf("last element, in millionths: %ld\n", (long)(a[n - 1][n - 1] * 1000000.0));
  return 0;
}
