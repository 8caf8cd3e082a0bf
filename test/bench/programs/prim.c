// Computes with Prim's algorithm the shortest cable network that joins random towns on a map.
#include <math.h>
#include <stdbool.h>
#include <stdio.h>

static double x[10000], y[10000], costo[10000];
static bool unido[10000];
static long n, semilla;

static double uniforme(void) {
  semilla = semilla * 16807 % 2147483647;
  return semilla / 2147483647.0;
}

static double distancia(long a, long b) {
  double dx = x[a] - x[b];
  double dy = y[a] - y[b];
  return sqrt(dx * dx + dy * dy);
}

static long masCercano(void) {
  long elegido = -1;
  double menor = 1.0e30;
  for (long i = 0; i < n; i++) {
    if (!unido[i] && costo[i] < menor) {
      menor = costo[i];
      elegido = i;
    }
  }
  return elegido;
}

int main(void) {
  if (scanf("%ld %ld", &n, &semilla) != 2)
    return 1;
  for (long i = 0; i < n; i++) {
    x[i] = 100.0 * uniforme();
    y[i] = 100.0 * uniforme();
    costo[i] = 1.0e9;
    unido[i] = false;
  }
  costo[0] = 0.0;
  double total = 0.0, mayor = 0.0;
  for (long paso = 0; paso < n; paso++) {
    long u = masCercano();
    unido[u] = true;
    total += costo[u];
    if (costo[u] > mayor)
      mayor = costo[u];
    for (long i = 0; i < n; i++) {
      if (!unido[i]) {
        double d = distancia(u, i);
        if (d < costo[i])
          costo[i] = d;
      }
    }
  }
  printf("total metres %ld\n", (long)(total * 1000.0));
  printf("longest link %ld\n", (long)(mayor * 1000.0));
  return 0;
}
