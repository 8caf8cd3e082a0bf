// Estima la probabilidad de que una varilla rota al azar en tres trozos forme un triángulo.
#include <stdio.h>

static long semilla, triangulos, obtusos;

static double azar(void) {
  semilla = (semilla * 1664525 + 1013904223) % 4294967296;
  return semilla / 4294967296.0;
}

static void clasifica(double a, double b, double c) {
  if (a + b > c && a + c > b && b + c > a) {
    triangulos++;
    if (a * a + b * b < c * c || a * a + c * c < b * b || b * b + c * c < a * a) {
      obtusos++;
    }
  }
}

int main(void) {
  semilla = 1810;
  long i = 0;
  while (i < 8000000) {
    double corte1 = azar();
    double corte2 = azar();
    if (corte1 < corte2) {
      clasifica(corte1, corte2 - corte1, 1.0 - corte2);
    } else {
      clasifica(corte2, corte1 - corte2, 1.0 - corte1);
    }
    i++;
  }
  printf("varillas: %ld\n", i);
  printf("triángulos: %ld\n", triangulos);
  printf("obtusos: %ld\n", obtusos);
  return 0;
}
