#include <stdbool.h>
#include <stdio.h>

enum { N = 13 };
static bool column[N], rising[2 * N - 1], falling[2 * N - 1];
static long solutions;

static void place(int row) {
  if (row == N) {
    solutions++;
    return;
  }
  for (int c = 0; c < N; c++) {
    if (column[c] || rising[row + c] || falling[row - c + N - 1])
      continue;
    column[c] = rising[row + c] = falling[row - c + N - 1] = true;
    place(row + 1);
    column[c] = rising[row + c] = falling[row - c + N - 1] = false;
  }
}

int main(void) {
  place(0);
  printf("%ld\n", solutions);
}
