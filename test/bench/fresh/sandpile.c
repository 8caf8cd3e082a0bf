// Topples a heap of sand on a grid until no cell holds four grains or more.
#include <stdio.h>

static long grid[161][161];

static void topple(long row, long column) {
  long share = grid[row][column] / 4;
  grid[row][column] -= 4 * share;
  grid[row - 1][column] += share;
  grid[row + 1][column] += share;
  grid[row][column - 1] += share;
  grid[row][column + 1] += share;
}

static long sweep(void) {
  long toppled = 0;
  for (long row = 1; row < 160; row++) {
    for (long column = 1; column < 160; column++) {
      if (grid[row][column] >= 4) {
        topple(row, column);
        toppled++;
      }
    }
  }
  return toppled;
}

int main(void) {
  for (long row = 0; row < 161; row++) {
    for (long column = 0; column < 161; column++) {
      grid[row][column] = 0;
    }
  }
  if (scanf("%ld", &grid[80][80]) != 1) {
    return 1;
  }
  long sweeps = 0;
  while (sweep() > 0) {
    sweeps++;
  }
  long cells[4] = {0, 0, 0, 0};
  for (long row = 1; row < 160; row++) {
    for (long column = 1; column < 160; column++) {
      long height = grid[row][column];
      cells[height]++;
    }
  }
  printf("sweeps: %ld\n", sweeps);
  for (long height = 0; height < 4; height++) {
    printf("cells of height %ld: %ld\n", height, cells[height]);
  }
  return 0;
}
