#include <stdio.h>

static char a[2000], b[2000];
static long d[2001][2001];
static long n, m, seed = 7;

static char letter(void) {
  seed = seed * 16807 % 2147483647;
  return (char)('a' + seed % 4);
}

static void fill(void) {
  for (long i = 0; i < n; i++)
    a[i] = letter();
  for (long i = 0; i < m; i++)
    b[i] = letter();
}

static long least(long x, long y) { return x < y ? x : y; }

static long distance(void) {
  for (long i = 0; i <= n; i++)
    d[i][0] = i;
  for (long j = 0; j <= m; j++)
    d[0][j] = j;
  for (long i = 1; i <= n; i++)
    for (long j = 1; j <= m; j++) {
      long cost = a[i - 1] == b[j - 1] ? 0 : 1;
      d[i][j] = least(least(d[i - 1][j] + 1, d[i][j - 1] + 1), d[i - 1][j - 1] + cost);
    }
  return d[n][m];
}

int main(void) {
  long pairs = 0;
  if (scanf("%ld %ld %ld", &n, &m, &pairs) != 3 || n < 0 || n > 2000 || m < 0 || m > 2000)
    return 1;
  long total = 0;
  for (long i = 0; i < pairs; i++) {
    fill();
    total += distance();
  }
  printf("%ld\n", total);
}
