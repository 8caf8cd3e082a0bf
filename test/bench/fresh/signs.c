// Counts by backtracking the ways to put signs before 1, 2, ..., n so that they add up to a target.
#include <stdio.h>

static long calls;

static long absolute(long value) {
  if (value < 0) {
    return -value;
  }
  return value;
}

// The numbers 1 to k still need a sign, and together they are worth `rest`.
static long ways(long k, long missing, long rest) {
  calls++;
  if (absolute(missing) > rest) {
    return 0;
  }
  if (k == 0) {
    return 1;
  }
  return ways(k - 1, missing - k, rest - k) + ways(k - 1, missing + k, rest - k);
}

static long sumUpTo(long last) {
  long sum = 0;
  for (long i = 1; i <= last; i++) {
    sum += i;
  }
  return sum;
}

int main(void) {
  long n, target;
  if (scanf("%ld %ld", &n, &target) != 2) {
    return 1;
  }
  long answer = ways(n, target, sumUpTo(n));
  printf("ways:\n%ld\ncalls:\n%ld\n", answer, calls);
  return 0;
}
