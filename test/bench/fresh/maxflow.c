// Computes the maximum flow of random networks with the Edmonds-Karp algorithm.
#include <stdbool.h>
#include <stdio.h>

static long capacity[200][200], parent[200];
static long n, seed;

static long randomBelow(long limit) {
  seed = seed * 48271 % 2147483647;
  return seed % limit;
}

static bool findPath(long source, long sink) {
  long queue[200];
  for (long v = 0; v < n; v++) {
    parent[v] = -1;
  }
  parent[source] = source;
  queue[0] = source;
  long front = 0, back = 1;
  while (front < back && parent[sink] == -1) {
    long u = queue[front++];
    for (long v = 0; v < n; v++) {
      if (parent[v] == -1 && capacity[u][v] > 0) {
        parent[v] = u;
        queue[back++] = v;
      }
    }
  }
  return parent[sink] != -1;
}

static long augment(long source, long sink) {
  long amount = capacity[parent[sink]][sink];
  for (long v = sink; v != source; v = parent[v]) {
    if (capacity[parent[v]][v] < amount) {
      amount = capacity[parent[v]][v];
    }
  }
  for (long v = sink; v != source; v = parent[v]) {
    long u = parent[v];
    capacity[u][v] -= amount;
    capacity[v][u] += amount;
  }
  return amount;
}

int main(void) {
  long networks;
  if (scanf("%ld %ld %ld", &n, &networks, &seed) != 3) {
    return 1;
  }
  long flow = 0, paths = 0;
  for (long k = 0; k < networks; k++) {
    for (long u = 0; u < n; u++) {
      for (long v = 0; v < n; v++) {
        capacity[u][v] = 0;
        if (randomBelow(100) < 30 && u != v) {
          capacity[u][v] = 1 + randomBelow(100);
        }
      }
    }
    while (findPath(0, n - 1)) {
      flow += augment(0, n - 1);
      paths++;
    }
  }
  printf("total flow: %ld\n", flow);
  printf("augmenting paths: %ld\n", paths);
  return 0;
}
