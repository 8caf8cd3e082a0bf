// Counts how many random sixteen-digit card numbers pass the Luhn check.
#include <stdio.h>

static long seed;

static long eightDigits(void) {
  seed = seed * 48271 % 2147483647;
  return 10000000 + seed % 90000000;
}

static long doubled(long digit) {
  if (digit < 5) {
    return 2 * digit;
  }
  return 2 * digit - 9;
}

static long luhnSum(long number) {
  long result = 0, position = 0;
  while (number > 0) {
    long digit = number % 10;
    if (position % 2 == 1) {
      result += doubled(digit);
    } else {
      result += digit;
    }
    number /= 10;
    position++;
  }
  return result;
}

int main(void) {
  seed = 4111;
  long valid = 0, total = 0;
  for (long i = 0; i < 4500000; i++) {
    long card = eightDigits() * 100000000;
    card += eightDigits();
    long sum = luhnSum(card);
    total += sum;
    if (sum % 10 == 0) {
      valid++;
    }
  }
  printf("valid cards: %ld\n", valid);
  printf("total of the sums: %ld\n", total);
  return 0;
}
