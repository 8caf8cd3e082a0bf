#include <stdbool.h>
#include <stdio.h>

static bool isPrime(long n) {
  for (long d = 2; d * d <= n; d++)
    if (n % d == 0)
      return false;
  return true;
}

int main(void) {
  long count = 0;
  for (long n = 2; n < 2000000; n++)
    count += isPrime(n);
  printf("%ld\n", count);
}
