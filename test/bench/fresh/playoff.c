// Finds by recursion how strong a team must be to win a long series nine times in ten.
#include <stdio.h>

#define LONGEST 12

// The chance of winning the series when we need `ours` more games and they need `theirs`.
static double chance(long ours, long theirs, double p) {
  if (ours == 0) {
    return 1.0;
  }
  if (theirs == 0) {
    return 0.0;
  }
  return p * chance(ours - 1, theirs, p) + (1.0 - p) * chance(ours, theirs - 1, p);
}

int main(void) {
  for (long wins = 4; wins <= LONGEST; wins += 2) {
    long percent = 50;
    while (chance(wins, wins, percent / 100.0) < 0.9) {
      percent++;
    }
    printf("first to %ld wins: %ld percent a game\n", wins, percent);
  }
  return 0;
}
