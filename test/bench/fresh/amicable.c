// Finds the amicable pairs and perfect numbers up to a limit by summing proper divisors.
#include <stdio.h>

#define LIMIT 120000

static long divisorSum(long number) {
  long sum = 1;
  long d = 2;
  while (d * d <= number) {
    if (number % d == 0) {
      sum += d;
      if (d * d != number) {
        sum += number / d;
      }
    }
    d++;
  }
  return sum;
}

int main(void) {
  long pairs = 0, perfect = 0, total = 0;
  for (long n = 2; n <= LIMIT; n++) {
    long partner = divisorSum(n);
    if (partner == n) {
      perfect++;
    }
    if (partner > n && divisorSum(partner) == n) {
      pairs++;
      total += n + partner;
    }
  }
  printf("perfect numbers: %ld\n", perfect);
  printf("amicable pairs: %ld\n", pairs);
  printf("sum of the pairs: %ld\n", total);
  return 0;
}
