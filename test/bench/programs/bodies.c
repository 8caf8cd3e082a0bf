#include <math.h>
#include <stdio.h>

static double x[100], y[100], z[100], vx[100], vy[100], vz[100], mass[100];
static long n;

static void fill(void) {
  for (long i = 0; i < n; i++) {
    x[i] = (double)(i * 7 % 11);
    y[i] = (double)(i * 5 % 13);
    z[i] = (double)(i * 3 % 17);
    vx[i] = vy[i] = vz[i] = 0;
    mass[i] = (double)(1 + i % 4);
  }
}

static void advance(double dt) {
  for (long i = 0; i < n; i++)
    for (long j = i + 1; j < n; j++) {
      double dx = x[i] - x[j], dy = y[i] - y[j], dz = z[i] - z[j];
      double d2 = dx * dx + dy * dy + dz * dz + 0.01;
      double f = dt / (d2 * sqrt(d2));
      vx[i] -= dx * mass[j] * f;
      vy[i] -= dy * mass[j] * f;
      vz[i] -= dz * mass[j] * f;
      vx[j] += dx * mass[i] * f;
      vy[j] += dy * mass[i] * f;
      vz[j] += dz * mass[i] * f;
    }
  for (long i = 0; i < n; i++) {
    x[i] += dt * vx[i];
    y[i] += dt * vy[i];
    z[i] += dt * vz[i];
  }
}

static double kinetic(void) {
  double energy = 0;
  for (long i = 0; i < n; i++)
    energy += 0.5 * mass[i] * (vx[i] * vx[i] + vy[i] * vy[i] + vz[i] * vz[i]);
  return energy;
}

int main(void) {
  long steps = 0;
  if (scanf("%ld %ld", &n, &steps) != 2 || n < 1 || n > 100)
    return 1;
  fill();
  for (long t = 0; t < steps; t++)
    advance(0.001);
  printf("%.17g %.17g\n", kinetic(), x[0]);
}
