// Estimates the density of a two-peaked sample with a Gaussian kernel and finds its mode.
#include <math.h>
#include <stdio.h>

static long seed;

static double uniform(void) {
  seed = seed * 48271 % 2147483647;
  return seed / 2147483647.0;
}

static double roughlyNormal(double mean, double deviation) {
  double sum = 0.0;
  for (long i = 0; i < 12; i++) {
    sum += uniform();
  }
  return mean + deviation * (sum - 6.0);
}

static double kernel(double u) { return 0.3989422804014327 * exp(-0.5 * u * u); }

static double estimate(const double sample[], double x, double bandwidth) {
  double sum = 0.0;
  for (long i = 0; i < 5000; i++) {
    sum += kernel((x - sample[i]) / bandwidth);
  }
  return sum / (5000 * bandwidth);
}

int main(void) {
  double heights[5000];
  long points;
  if (scanf("%ld %ld", &points, &seed) != 2) {
    return 1;
  }
  for (long i = 0; i < 5000; i++) {
    if (uniform() < 0.55) {
      heights[i] = roughlyNormal(162.0, 6.0);
    } else {
      heights[i] = roughlyNormal(178.0, 7.0);
    }
  }
  double step = 70.0 / points;
  double peak = 0.0, mode = 0.0, area = 0.0;
  for (long i = 0; i < points; i++) {
    double x = 135.0 + i * step;
    double value = estimate(heights, x, 2.0);
    area += value * step;
    if (value > peak) {
      peak = value;
      mode = x;
    }
  }
  printf("mode, in thousandths: %ld\n", (long)(mode * 1000.0));
  printf("area, in millionths: %ld\n", (long)(area * 1000000.0));
  return 0;
}
