#include <stdio.h>

static long a[100000];

int main(void) {
  long n = 0;
  if (scanf("%ld", &n) != 1 || n < 1 || n > 100000)
    return 1;
  long seed = 7;
  for (long i = 0; i < n; i++)
    a[i] = seed = (seed * 1103515245 + 12345) % 2147483648;
  for (long i = 1; i < n; i++) {
    long key = a[i];
    long j = i;
    for (; j > 0 && a[j - 1] > key; j--)
      a[j] = a[j - 1];
    a[j] = key;
  }
  printf("%ld %ld %ld\n", a[0], a[n / 2], a[n - 1]);
}
