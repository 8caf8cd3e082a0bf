#include <stdio.h>

static long moves, weight;

static void move(long disks, long source, long spare, long target) {
  if (disks == 0)
    return;
  move(disks - 1, source, target, spare);
  moves++;
  weight += disks * target;
  move(disks - 1, spare, source, target);
}

int main(void) {
  move(27, 1, 2, 3);
  printf("%ld %ld\n", moves, weight);
}
