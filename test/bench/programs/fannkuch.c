#include <stdbool.h>
#include <stdio.h>

static long p[20], copy[20];
static long n;

static void fill(void) {
  for (long i = 0; i < n; i++)
    p[i] = i;
}

static long flip(void) {
  for (long i = 0; i < n; i++)
    copy[i] = p[i];
  long flips = 0;
  while (copy[0] != 0) {
    for (long i = 0, j = copy[0]; i < j; i++, j--) {
      long t = copy[i];
      copy[i] = copy[j];
      copy[j] = t;
    }
    flips++;
  }
  return flips;
}

static void swap(long i, long j) {
  long t = p[i];
  p[i] = p[j];
  p[j] = t;
}

static bool next(void) {
  long i = n - 2;
  for (; p[i] > p[i + 1]; i--)
    if (i == 0)
      return false;
  long j = n - 1;
  while (p[j] < p[i])
    j--;
  swap(i, j);
  for (i++, j = n - 1; i < j; i++, j--)
    swap(i, j);
  return true;
}

int main(void) {
  if (scanf("%ld", &n) != 1 || n < 2 || n > 20)
    return 1;
  fill();
  long total = 0, most = 0;
  while (next()) {
    long flips = flip();
    total += flips;
    if (flips > most)
      most = flips;
  }
  printf("%ld %ld\n", total, most);
}
