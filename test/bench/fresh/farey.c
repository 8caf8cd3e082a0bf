// Walks the Stern-Brocot tree to count the reduced fractions between 0 and 1 with a bounded denominator.
#include <stdio.h>

static long order, total, middle;

// Visits the fractions strictly between a/b and c/d.
static void visit(long a, long b, long c, long d) {
  long top = a + c;
  long bottom = b + d;
  if (bottom <= order) {
    total++;
    if (3 * top > bottom && 2 * top < bottom) {
      middle++;
    }
    visit(a, b, top, bottom);
    visit(top, bottom, c, d);
  }
}

int main(void) {
  if (scanf("%ld", &order) != 1) {
    return 1;
  }
  visit(0, 1, 1, 1);
  printf("fractions:\n%ld\nbetween a third and a half:\n%ld\n", total, middle);
  return 0;
}
