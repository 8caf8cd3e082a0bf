// Integrates the Van der Pol oscillator with the Runge-Kutta method and counts its cycles.
#include <stdio.h>

#define STEPS 1500000

static const double h = 0.002;
static double x, v;

static double acceleration(double mu, double position, double speed) {
  return mu * (1.0 - position * position) * speed - position;
}

static void advance(double mu) {
  double v1 = v;
  double a1 = acceleration(mu, x, v1);
  double v2 = v + 0.5 * h * a1;
  double a2 = acceleration(mu, x + 0.5 * h * v1, v2);
  double v3 = v + 0.5 * h * a2;
  double a3 = acceleration(mu, x + 0.5 * h * v2, v3);
  double v4 = v + h * a3;
  double a4 = acceleration(mu, x + h * v3, v4);
  x += h / 6.0 * (v1 + 2.0 * v2 + 2.0 * v3 + v4);
  v += h / 6.0 * (a1 + 2.0 * a2 + 2.0 * a3 + a4);
}

static long countCycles(double mu) {
  x = 1.0;
  v = 0.0;
  long cycles = 0;
  for (long i = 0; i < STEPS; i++) {
    double previous = x;
    advance(mu);
    if (previous < 0.0 && x >= 0.0) {
      cycles++;
    }
  }
  return cycles;
}

int main(void) {
  for (long damping = 1; damping <= 5; damping++) {
    printf("damping %ld: %ld cycles\n", damping, countCycles(damping));
  }
  return 0;
}
