// Matches students to tutors with the Gale-Shapley stable marriage algorithm.
#include <stdio.h>

static long choice[300][300], rank[300][300], order[300], studentOf[300];
static long n, seed;

static long randomBelow(long limit) {
  seed = (seed * 1103515245 + 12345) % 2147483648;
  return seed / 65536 % limit;
}

static void shuffle(void) {
  for (long i = n - 1; i > 0; i--) {
    long j = randomBelow(i + 1);
    long saved = order[i];
    order[i] = order[j];
    order[j] = saved;
  }
}

static long match(void) {
  long next[300];
  for (long s = 0; s < n; s++) {
    next[s] = 0;
    studentOf[s] = -1;
  }
  long proposals = 0;
  for (long s = 0; s < n; s++) {
    long single = s;
    while (single != -1) {
      long tutor = choice[single][next[single]];
      next[single]++;
      proposals++;
      long rival = studentOf[tutor];
      if (rival == -1) {
        studentOf[tutor] = single;
        single = -1;
      } else if (rank[tutor][single] < rank[tutor][rival]) {
        studentOf[tutor] = single;
        single = rival;
      }
    }
  }
  return proposals;
}

int main(void) {
  long years;
  if (scanf("%ld %ld %ld", &n, &years, &seed) != 3) {
    return 1;
  }
  for (long i = 0; i < n; i++) {
    order[i] = i;
  }
  long proposals = 0, ranks = 0;
  for (long year = 0; year < years; year++) {
    for (long i = 0; i < n; i++) {
      shuffle();
      for (long j = 0; j < n; j++) {
        choice[i][j] = order[j];
      }
      shuffle();
      for (long j = 0; j < n; j++) {
        rank[i][order[j]] = j;
      }
    }
    proposals += match();
    for (long i = 0; i < n; i++) {
      ranks += rank[i][studentOf[i]];
    }
  }
  printf("proposals: %ld\n", proposals);
  printf("sum of the tutors' ranks: %ld\n", ranks);
  return 0;
}
