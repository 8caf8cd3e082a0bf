// Integrates ever sharper peaks with recursive adaptive Simpson quadrature and counts the intervals that it needs.
#include <stdio.h>

static const long PEAKS = 5000;
static long intervals;
static double sharpness;

static double f(double x) { return 1.0 / (1.0 + sharpness * (x - 0.3) * (x - 0.3)); }

static double absolute(double x) {
  if (x < 0.0) {
    return -x;
  }
  return x;
}

static double simpson(double a, double b) {
  return (b - a) / 6.0 * (f(a) + 4.0 * f((a + b) / 2.0) + f(b));
}

static double integrate(double a, double b, double whole, double tolerance) {
  double mid = (a + b) / 2.0;
  double left = simpson(a, mid);
  double right = simpson(mid, b);
  if (absolute(left + right - whole) <= 15.0 * tolerance) {
    intervals++;
    return left + right + (left + right - whole) / 15.0;
  }
  return integrate(a, mid, left, tolerance / 2.0) + integrate(mid, b, right, tolerance / 2.0);
}

int main(void) {
  long wide = 0;
  for (long k = 1; k <= PEAKS; k++) {
    sharpness = k;
    double area = integrate(-1.0, 1.0, simpson(-1.0, 1.0), 1e-13);
    if (area > 0.1) {
      wide++;
    }
  }
  printf("intervals %ld\n", intervals);
  printf("areas above one tenth %ld\n", wide);
  return 0;
}
