// Computes arithmetic-geometric means, with Heron's square root, and counts the steps they take.
#include <stdio.h>

#define COUNT 1000000

static long rootSteps, meanSteps;

static double root(double value) {
  double guess = (value + 1.0) / 2.0;
  while (guess * guess - value > 1e-13 * value) {
    guess = (guess + value / guess) / 2.0;
    rootSteps++;
  }
  return guess;
}

static double mean(double a, double b) {
  while (a - b > 1e-10 * a) {
    double next = (a + b) / 2.0;
    b = root(a * b);
    a = next;
    meanSteps++;
  }
  return a;
}

int main(void) {
  long above = 0;
  for (long i = 1; i <= COUNT; i++) {
    double x = 1.0 + i * 0.0002;
    if (mean(x, 1.0) > 0.3 * x) {
      above++;
    }
  }
  printf("steps of the means: %ld\n", meanSteps);
  printf("steps of the roots: %ld\n", rootSteps);
  printf("means above three tenths of x: %ld\n", above);
  return 0;
}
