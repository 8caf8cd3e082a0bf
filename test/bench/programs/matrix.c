#include <stdio.h>

enum { N = 400 };
static double a[N][N], b[N][N], c[N][N];

static void multiply(void) {
  for (int i = 0; i < N; i++) {
    for (int j = 0; j < N; j++)
      c[i][j] = 0;
    for (int k = 0; k < N; k++)
      for (int j = 0; j < N; j++)
        c[i][j] += a[i][k] * b[k][j];
  }
}

int main(void) {
  for (int i = 0; i < N; i++) {
    for (int j = 0; j < N; j++) {
      a[i][j] = (i - j) * 0.25;
      b[i][j] = (i + 2 * j) * 0.5;
    }
  }
  double trace = 0;
  for (int turn = 0; turn < 20; turn++) {
    a[turn][turn] = turn;
    multiply();
    for (int i = 0; i < N; i++)
      trace += c[i][i];
  }
  printf("%.17g\n", trace);
}
