// Classifies random points by the vote of their five nearest neighbours and counts the hits.
#include <stdio.h>

static double known[4000][6], query[6];
static long label[4000], n, seed;

static double uniform(void) {
  seed = seed * 16807 % 2147483647;
  return seed / 2147483647.0;
}

static double squaredDistance(long i) {
  double sum = 0.0;
  for (long k = 0; k < 6; k++) {
    double difference = known[i][k] - query[k];
    sum += difference * difference;
  }
  return sum;
}

static long classify(void) {
  double nearest[5] = {1E9, 1E9, 1E9, 1E9, 1E9};
  long vote[5] = {0, 0, 0, 0, 0};
  long farthest = 0;
  for (long i = 0; i < n; i++) {
    double d = squaredDistance(i);
    if (d < nearest[farthest]) {
      nearest[farthest] = d;
      vote[farthest] = label[i];
      for (long k = 0; k < 5; k++) {
        if (nearest[k] > nearest[farthest]) {
          farthest = k;
        }
      }
    }
  }
  if (vote[0] + vote[1] + vote[2] + vote[3] + vote[4] >= 3) {
    return 1;
  }
  return 0;
}

int main(void) {
  long tests;
  if (scanf("%ld %ld %ld", &n, &tests, &seed) != 3) {
    return 1;
  }
  for (long i = 0; i < n; i++) {
    label[i] = i % 2;
    for (long k = 0; k < 6; k++) {
      known[i][k] = uniform() + 0.2 * label[i];
    }
  }
  long hits = 0;
  for (long i = 0; i < tests; i++) {
    long truth = i % 2;
    for (long k = 0; k < 6; k++) {
      query[k] = uniform() + 0.2 * truth;
    }
    if (classify() == truth) {
      hits++;
    }
  }
  printf("correct: %ld of %ld\n", hits, tests);
  return 0;
}
