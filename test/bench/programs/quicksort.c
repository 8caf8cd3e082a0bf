#include <stdio.h>

enum { N = 3000000 };
static long a[N];

static void sort(long low, long high) {
  if (low >= high)
    return;
  long pivot = a[(low + high) / 2];
  long i = low;
  long j = high;
  while (i <= j) {
    while (a[i] < pivot)
      i++;
    while (a[j] > pivot)
      j--;
    if (i <= j) {
      long other = a[i];
      a[i++] = a[j];
      a[j--] = other;
    }
  }
  sort(low, j);
  sort(i, high);
}

int main(void) {
  long seed = 1;
  for (long i = 0; i < N; i++)
    a[i] = seed = seed * 48271 % 2147483647;
  sort(0, N - 1);
  long sum = 0;
  for (long i = 0; i < N; i += 1000)
    sum += a[i];
  printf("%ld\n", sum);
}
