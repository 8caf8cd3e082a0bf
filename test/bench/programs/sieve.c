#include <stdbool.h>
#include <stdio.h>

static bool composite[5000001];

static long count(long n) {
  for (long i = 2; i <= n; i++)
    composite[i] = false;
  long primes = 0;
  for (long i = 2; i <= n; i++) {
    if (composite[i])
      continue;
    primes++;
    for (long j = i * i; j <= n; j += i)
      composite[j] = true;
  }
  return primes;
}

int main(void) {
  long total = 0;
  for (long turn = 0; turn < 12; turn++)
    total += count(5000000 - turn);
  printf("%ld\n", total);
}
