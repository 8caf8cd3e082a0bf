// Computes digits of pi with the spigot algorithm of Rabinowitz and Wagon.
#include <stdio.h>

static long remainders[20001], digits[6000];

// Multiplies the mixed-radix number by ten and takes out its whole part.
static long nextDigit(long length) {
  long value, carry = 0;
  for (long i = length - 1; i > 0; i--) {
    value = 10 * remainders[i] + carry;
    remainders[i] = value % (2 * i + 1);
    carry = value / (2 * i + 1) * i;
  }
  value = 10 * remainders[0] + carry;
  remainders[0] = value % 10;
  return value / 10;
}

int main(void) {
  long n;
  if (scanf("%ld", &n) != 1) {
    return 1;
  }
  long length = 10 * n / 3 + 1;
  for (long i = 0; i < length; i++) {
    remainders[i] = 2;
  }
  for (long i = 0; i < n; i++) {
    digits[i] = nextDigit(length);
  }
  for (long i = n - 1; i > 0; i--) {
    if (digits[i] >= 10) {
      digits[i] -= 10;
      digits[i - 1]++;
    }
  }
  long first = 0;
  for (long i = 0; i < 15; i++) {
    first = first * 10 + digits[i];
  }
  long sum = 0;
  for (long i = 0; i < n; i++) {
    sum += digits[i];
  }
  printf("first digits: %ld\n", first);
  printf("sum of the digits: %ld\n", sum);
  return 0;
}
