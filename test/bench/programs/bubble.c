#include <stdio.h>

static long a[50000];
static long n;

static void fill(void) {
  long seed = 7;
  for (long i = 0; i < n; i++) {
    seed = seed * 16807 % 2147483647;
    a[i] = seed % 100000;
  }
}

static void sort(void) {
  for (long i = 0; i < n - 1; i++)
    for (long j = 0; j < n - 1 - i; j++)
      if (a[j] > a[j + 1]) {
        long t = a[j];
        a[j] = a[j + 1];
        a[j + 1] = t;
      }
}

int main(void) {
  if (scanf("%ld", &n) != 1 || n < 1 || n > 50000)
    return 1;
  fill();
  sort();
  printf("%ld %ld %ld\n", a[0], a[n / 2], a[n - 1]);
}
