// Busca la fracción 1/d cuyo desarrollo decimal tiene el periodo más largo.
#include <stdio.h>

static long sinFactor(long n, long factor) {
  while (n % factor == 0) {
    n /= factor;
  }
  return n;
}

static long largoDelPeriodo(long denominador) {
  long n = sinFactor(sinFactor(denominador, 2), 5);
  if (n == 1) {
    return 0;
  }
  long resto = 10 % n;
  long cifras = 1;
  while (resto != 1) {
    resto = resto * 10 % n;
    cifras++;
  }
  return cifras;
}

int main(void) {
  long mejor = 0, mejorLargo = 0, completos = 0, suma = 0;
  for (long d = 2; d < 25000; d++) {
    long largo = largoDelPeriodo(d);
    suma += largo;
    if (largo == d - 1) {
      completos++;
    }
    if (largo > mejorLargo) {
      mejor = d;
      mejorLargo = largo;
    }
  }
  printf("mejor denominador: %ld\n", mejor);
  printf("periodos completos: %ld\n", completos);
  printf("suma de los periodos: %ld\n", suma);
  return 0;
}
