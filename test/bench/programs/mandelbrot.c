#include <stdio.h>

int main(void) {
  long total = 0;
  for (int row = 0; row < 800; row++) {
    for (int column = 0; column < 1000; column++) {
      double cx = column * 0.003 - 2.0;
      double cy = row * 0.003 - 1.2;
      double x = 0;
      double y = 0;
      int iterations = 0;
      for (; iterations < 400 && x * x + y * y <= 4.0; iterations++) {
        double next = x * x - y * y + cx;
        y = 2.0 * x * y + cy;
        x = next;
      }
      total += iterations;
    }
  }
  printf("%ld\n", total);
}
