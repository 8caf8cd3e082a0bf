// Judges random two-move openings of tic-tac-toe with a full minimax search.
#include <stdbool.h>
#include <stdio.h>

static char board[9];
static long seed, positions;

static long randomBelow(long limit) {
  seed = seed * 16807 % 2147483647;
  return seed % limit;
}

static bool owns(char player, long a, long b, long c) {
  return board[a] == player && board[b] == player && board[c] == player;
}

static bool hasWon(char player) {
  for (long i = 0; i < 3; i++) {
    if (owns(player, 3 * i, 3 * i + 1, 3 * i + 2) || owns(player, i, i + 3, i + 6)) {
      return true;
    }
  }
  return owns(player, 0, 4, 8) || owns(player, 2, 4, 6);
}

// 1 if the player to move wins, 0 for a draw, -1 for a loss.
static long minimax(char player, char rival, long empty) {
  positions++;
  if (hasWon(rival)) {
    return -1;
  }
  if (empty == 0) {
    return 0;
  }
  long best = -1;
  for (long cell = 0; cell < 9; cell++) {
    if (board[cell] == '.') {
      board[cell] = player;
      long score = -minimax(rival, player, empty - 1);
      board[cell] = '.';
      if (score > best) {
        best = score;
      }
    }
  }
  return best;
}

int main(void) {
  long games;
  if (scanf("%ld %ld", &games, &seed) != 2) {
    return 1;
  }
  long wins = 0;
  for (long game = 0; game < games; game++) {
    for (long cell = 0; cell < 9; cell++) {
      board[cell] = '.';
    }
    long cell = randomBelow(9);
    board[cell] = 'X';
    while (board[cell] != '.') {
      cell = randomBelow(9);
    }
    board[cell] = 'O';
    if (minimax('X', 'O', 7) == 1) {
      wins++;
    }
  }
  printf("openings that X wins: %ld\n", wins);
  printf("positions searched: %ld\n", positions);
  return 0;
}
