#include <stdio.h>

int main(void) {
  long n = 0;
  if (scanf("%ld", &n) != 1)
    return 1;
  double total = 0;
  for (long i = 0; i < n; i++) {
    double value = 0;
    if (scanf("%lf", &value) != 1)
      return 1;
    total += value;
  }
  printf("%.17g\n", total);
}
