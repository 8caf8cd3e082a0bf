#include <stdio.h>

int main(void) {
  double sum = 0;
  long sign = 1;
  for (long i = 1; i <= 200000000; i++) {
    sum += (double)sign / (double)i;
    sign = -sign;
  }
  printf("%.17g\n", sum);
}
