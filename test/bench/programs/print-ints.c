#include <stdio.h>

int main(void) {
  for (long i = 0; i < 2000000; i++)
    printf("%ld %ld\n", i, i * i - 1000);
}
