#include <stdio.h>

static long board[300][300], next[300][300];
static long n;

static void fill(void) {
  long seed = 7;
  for (long i = 0; i < n; i++)
    for (long j = 0; j < n; j++) {
      seed = seed * 16807 % 2147483647;
      board[i][j] = seed % 2;
    }
}

static long neighbors(long i, long j) {
  long up = (i + n - 1) % n, down = (i + 1) % n;
  long left = (j + n - 1) % n, right = (j + 1) % n;
  return board[up][left] + board[up][j] + board[up][right] + board[i][left] + board[i][right] +
         board[down][left] + board[down][j] + board[down][right];
}

static void advance(void) {
  for (long i = 0; i < n; i++)
    for (long j = 0; j < n; j++) {
      long around = neighbors(i, j);
      if (around == 3 || (around == 2 && board[i][j] == 1))
        next[i][j] = 1;
      else
        next[i][j] = 0;
    }
  for (long i = 0; i < n; i++)
    for (long j = 0; j < n; j++)
      board[i][j] = next[i][j];
}

static long count(void) {
  long alive = 0;
  for (long i = 0; i < n; i++)
    for (long j = 0; j < n; j++)
      alive += board[i][j];
  return alive;
}

int main(void) {
  long generations = 0;
  if (scanf("%ld %ld", &n, &generations) != 2 || n < 1 || n > 300)
    return 1;
  fill();
  for (long g = 0; g < generations; g++)
    advance();
  printf("%ld\n", count());
}
