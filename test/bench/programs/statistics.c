#include <math.h>
#include <stdio.h>
#include <string.h>

enum { N = 1000001 };
static double data[N], scratch[N];

// Hoare's selection, on a copy.
static double median(void) {
  memcpy(scratch, data, sizeof data);
  long low = 0;
  long high = N - 1;
  while (low < high) {
    double pivot = scratch[N / 2];
    long i = low;
    long j = high;
    while (i <= j) {
      while (scratch[i] < pivot)
        i++;
      while (scratch[j] > pivot)
        j--;
      if (i <= j) {
        double other = scratch[i];
        scratch[i++] = scratch[j];
        scratch[j--] = other;
      }
    }
    low = j < N / 2 ? i : low;
    high = i > N / 2 ? j : high;
  }
  return scratch[N / 2];
}

int main(void) {
  long seed = 1;
  for (int turn = 0; turn < 20; turn++) {
    for (long i = 0; i < N; i++) {
      seed = seed * 48271 % 2147483647;
      data[i] = sqrt((double)seed);
    }
    double sum = 0;
    double largest = data[0];
    for (long i = 0; i < N; i++) {
      sum += data[i];
      largest = data[i] > largest ? data[i] : largest;
    }
    double mean = sum / N;
    double squares = 0;
    for (long i = 0; i < N; i++)
      squares += (data[i] - mean) * (data[i] - mean);
    printf("%.17g %.17g %.17g %.17g\n", mean, squares / N, largest, median());
  }
}
