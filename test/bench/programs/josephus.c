#include <stdio.h>

int main(void) {
  long last = 0;
  if (scanf("%ld", &last) != 1)
    return 1;
  long sum = 0;
  for (long k = last; k > last - 50; k--) {
    long place = 1;
    for (long i = 2; i <= 1000000; i++)
      place = (place + k - 1) % i + 1;
    sum += place;
  }
  printf("%ld\n", sum);
}
