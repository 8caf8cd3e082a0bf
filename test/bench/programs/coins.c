// Finds the fewest coins for every amount in random coin systems, and counts where greedy change uses more.
#include <stdio.h>

static long monedas[8], mejor[50001];
static long semilla;

static long azar(long limite) {
  semilla = semilla * 48271 % 2147483647;
  return semilla % limite;
}

static void inventarMonedas(void) {
  monedas[0] = 1;
  for (long k = 1; k < 8; k++)
    monedas[k] = monedas[k - 1] + 1 + azar(2 * monedas[k - 1]);
}

static void llenarTabla(long tope) {
  mejor[0] = 0;
  for (long monto = 1; monto <= tope; monto++) {
    mejor[monto] = monto;
    for (long k = 0; k < 8; k++) {
      if (monedas[k] <= monto) {
        long opcion = mejor[monto - monedas[k]] + 1;
        if (opcion < mejor[monto])
          mejor[monto] = opcion;
      }
    }
  }
}

static long voraz(long monto) {
  long usadas = 0;
  for (long k = 7; k >= 0; k--) {
    usadas += monto / monedas[k];
    monto %= monedas[k];
  }
  return usadas;
}

int main(void) {
  long sistemas, tope;
  if (scanf("%ld %ld %ld", &sistemas, &tope, &semilla) != 3)
    return 1;
  long total = 0, fallos = 0;
  for (long s = 0; s < sistemas; s++) {
    inventarMonedas();
    llenarTabla(tope);
    for (long monto = 1; monto <= tope; monto++) {
      total += mejor[monto];
      if (voraz(monto) > mejor[monto])
        fallos++;
    }
  }
  printf("coins used %ld\n", total);
  printf("greedy is worse %ld\n", fallos);
  return 0;
}
