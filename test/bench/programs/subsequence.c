#include <stdio.h>

enum { N = 2000 };
static long x[N], y[N], table[N + 1][N + 1];
static long seed = 1;

static long letter(void) {
  seed = seed * 48271 % 2147483647;
  return seed % 4;
}

static long compare(void) {
  for (int i = 0; i <= N; i++)
    table[i][0] = table[0][i] = 0;
  for (int i = 1; i <= N; i++) {
    for (int j = 1; j <= N; j++) {
      if (x[i - 1] == y[j - 1])
        table[i][j] = table[i - 1][j - 1] + 1;
      else
        table[i][j] = table[i - 1][j] > table[i][j - 1] ? table[i - 1][j] : table[i][j - 1];
    }
  }
  return table[N][N];
}

int main(void) {
  long total = 0;
  for (int turn = 0; turn < 20; turn++) {
    for (int i = 0; i < N; i++) {
      x[i] = letter();
      y[i] = letter();
    }
    total += compare();
  }
  printf("%ld\n", total);
}
