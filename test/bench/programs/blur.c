#include <stdio.h>

static long image[600][600], next[600][600];

int main(void) {
  static const long weight[3][3] = {{1, 2, 1}, {2, 4, 2}, {1, 2, 1}};
  long n = 0;
  long times = 0;
  if (scanf("%ld %ld", &n, &times) != 2)
    return 1;
  for (long i = 0; i < n; i++)
    for (long j = 0; j < n; j++)
      image[i][j] = (i * j + 7 * j) % 256;
  for (long v = 0; v < times; v++) {
    for (long i = 1; i < n - 1; i++) {
      for (long j = 1; j < n - 1; j++) {
        long t = 0;
        for (long a = 0; a < 3; a++)
          for (long b = 0; b < 3; b++)
            t += weight[a][b] * image[i + a - 1][j + b - 1];
        next[i][j] = t / 16;
      }
    }
    for (long i = 1; i < n - 1; i++)
      for (long j = 1; j < n - 1; j++)
        image[i][j] = next[i][j];
  }
  printf("%ld\n", image[n / 2][n / 3]);
}
