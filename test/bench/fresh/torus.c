// Measures the volume of a torus, and of a drilled one, by counting the cells of a grid inside it.
#include <stdio.h>

static double square(double value) { return value * value; }

// Negative inside the torus whose ring has radius 2 and whose tube has radius 1.
static double surface(double a, double b, double c) {
  double flat = square(a) + square(b);
  return square(flat + square(c) + 3.0) - 16.0 * flat;
}

int main(void) {
  long cells;
  if (scanf("%ld", &cells) != 1) {
    return 1;
  }
  double side = 6.0 / cells;
  long inside = 0, drilled = 0;
  for (long i = 1; i <= cells; i++) {
    double x = (i - 0.5) * side - 3.0;
    for (long j = 1; j <= cells; j++) {
      double y = (j - 0.5) * side - 3.0;
      for (long k = 1; k <= cells; k++) {
        double z = (k - 0.5) * side - 3.0;
        if (surface(x, y, z) < 0.0) {
          inside++;
          if (square(y) + square(z) > 0.25) {
            drilled++;
          }
        }
      }
    }
  }
  printf("cells in the torus:\n%ld\ncells left after drilling:\n%ld\n", inside, drilled);
  return 0;
}
