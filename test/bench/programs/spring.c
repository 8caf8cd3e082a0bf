#include <stdio.h>

int main(void) {
  double position = 1;
  double speed = 0;
  double energy = 0;
  for (long step = 1; step <= 60000000; step++) {
    speed -= position * 0.001;
    position += speed * 0.001;
    energy += speed * speed;
  }
  printf("%.17g\n%.17g\n", position, energy);
}
