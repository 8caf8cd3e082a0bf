#include <stdio.h>

int main(void) {
  long n = 0;
  if (scanf("%ld", &n) != 1)
    return 1;
  long total = 0;
  for (long i = 0; i < n; i++) {
    long value = 0;
    if (scanf("%ld", &value) != 1)
      return 1;
    total += value;
  }
  printf("%ld\n", total);
}
