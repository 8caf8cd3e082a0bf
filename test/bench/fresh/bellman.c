// Finds shortest paths from many sources of a random graph with the Bellman-Ford algorithm.
#include <stdbool.h>
#include <stdio.h>

#define INFINITE 1000000000

static long tail[10000], head[10000], weight[10000], distance[2000];
static long nodes, edges, seed;

static long randomBelow(long limit) {
  seed = seed * 16807 % 2147483647;
  return seed % limit;
}

static bool relaxEdges(void) {
  bool changed = false;
  for (long e = 0; e < edges; e++) {
    long u = tail[e];
    long v = head[e];
    if (distance[u] != INFINITE && distance[u] + weight[e] < distance[v]) {
      distance[v] = distance[u] + weight[e];
      changed = true;
    }
  }
  return changed;
}

static long shortestPaths(long source) {
  for (long v = 0; v < nodes; v++) {
    distance[v] = INFINITE;
  }
  distance[source] = 0;
  long passes = 1;
  while (relaxEdges()) {
    passes++;
  }
  return passes;
}

int main(void) {
  long sources;
  if (scanf("%ld %ld %ld %ld", &nodes, &edges, &sources, &seed) != 4) {
    return 1;
  }
  for (long e = 0; e < edges; e++) {
    tail[e] = randomBelow(nodes);
    head[e] = randomBelow(nodes);
    weight[e] = 1 + randomBelow(100);
  }
  long passes = 0, total = 0, unreachable = 0;
  for (long s = 0; s < sources; s++) {
    passes += shortestPaths(s);
    for (long v = 0; v < nodes; v++) {
      if (distance[v] == INFINITE) {
        unreachable++;
      } else {
        total += distance[v];
      }
    }
  }
  printf("passes: %ld\n", passes);
  printf("total distance: %ld\n", total);
  printf("unreachable pairs: %ld\n", unreachable);
  return 0;
}
