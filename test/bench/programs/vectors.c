#include <stdio.h>

enum { length = 2000 };
static long a[length], b[length];

int main(void) {
  long step = 0;
  if (scanf("%ld", &step) != 1)
    return 1;
  for (long i = 0; i < length; i++) {
    a[i] = i;
    b[i] = i * step;
  }
  long sum = 0;
  for (long turn = 0; turn < 200000; turn++) {
    for (long i = 0; i < length; i++)
      a[i] += b[i];
    for (long i = 0; i < length; i++)
      sum += a[i];
  }
  printf("%ld\n", sum);
}
