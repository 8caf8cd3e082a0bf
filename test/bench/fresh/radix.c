// Sorts lists of random six-digit numbers with radix sort and prints a checksum.
#include <stdio.h>

static long values[200000], sorted[200000];
static long seed;

static long randomBelow(long limit) {
  seed = seed * 48271 % 2147483647;
  return seed % limit;
}

static long digitAt(long number, long place) { return number / place % 10; }

static void sortByDigit(long n, long place) {
  long count[10];
  for (long d = 0; d < 10; d++) {
    count[d] = 0;
  }
  for (long i = 0; i < n; i++) {
    long d = digitAt(values[i], place);
    count[d]++;
  }
  for (long d = 1; d < 10; d++) {
    count[d] += count[d - 1];
  }
  for (long i = n - 1; i >= 0; i--) {
    long d = digitAt(values[i], place);
    count[d]--;
    sorted[count[d]] = values[i];
  }
  for (long i = 0; i < n; i++) {
    values[i] = sorted[i];
  }
}

int main(void) {
  long n, lists;
  if (scanf("%ld %ld %ld", &n, &lists, &seed) != 3) {
    return 1;
  }
  long checksum = 0;
  for (long list = 0; list < lists; list++) {
    for (long i = 0; i < n; i++) {
      values[i] = randomBelow(1000000);
    }
    for (long place = 1; place < 1000000; place *= 10) {
      sortByDigit(n, place);
    }
    for (long i = 0; i < n; i++) {
      checksum += i * values[i];
    }
    checksum %= 1000000007;
  }
  printf("last median: %ld\n", values[n / 2]);
  printf("checksum: %ld\n", checksum);
  return 0;
}
