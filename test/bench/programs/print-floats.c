#include <stdio.h>

int main(void) {
  for (long i = 1; i <= 1000000; i++)
    printf("%.17g\n", (double)i / 7);
}
