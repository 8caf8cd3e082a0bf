#include "runtime/core/set_box.h"

static int rank_of(const DuckShape *shape) {
  int rank = 0;
  while (rank < DUCK_MAX_RANK && shape->dimensions[rank] != 0)
    rank++;
  return rank;
}

static int64_t volume(const DuckBox *box, int rank) {
  int64_t elements = 1;
  for (int i = 0; i < rank; i++)
    elements *= box->end[i] - box->begin[i];
  return elements;
}

// Sixteen bytes are compared at once. A lane of the result is all ones where the element is zero.
#define DEFINE_HAS_ZERO(name, Element)                                                             \
  static bool name(const Element *run, int64_t count) {                                            \
    typedef Element Lanes __attribute__((vector_size(16), aligned(1), may_alias));                 \
    typedef uint64_t Halves __attribute__((vector_size(16)));                                      \
    const int64_t lanes = 16 / sizeof(Element);                                                    \
    Halves zeros = {0, 0};                                                                         \
    int64_t at = 0;                                                                                \
    for (; at + lanes <= count; at += lanes)                                                       \
      zeros |= (Halves)(*(const Lanes *)(run + at) == 0);                                          \
    bool found = (zeros[0] | zeros[1]) != 0;                                                       \
    for (; at < count; at++)                                                                       \
      found |= run[at] == 0;                                                                       \
    return found;                                                                                  \
  }
DEFINE_HAS_ZERO(has_zero_8, uint8_t)
DEFINE_HAS_ZERO(has_zero_16, uint16_t)
DEFINE_HAS_ZERO(has_zero_32, uint32_t)
DEFINE_HAS_ZERO(has_zero_64, uint64_t)

/// An array without marks keeps its ints so that zero means unset; see codegen/PlanArrays.cpp.
static bool is_run_set(DuckArray array, int64_t offset, int64_t count) {
  if (array.shape->has_marks)
    return !has_zero_8(duck_marks(array) + offset, count);
  switch (array.shape->value_size) {
  case 1: return !has_zero_8((const uint8_t *)array.values + offset, count);
  case 2: return !has_zero_16((const uint16_t *)array.values + offset, count);
  case 4: return !has_zero_32((const uint32_t *)array.values + offset, count);
  default: return !has_zero_64((const uint64_t *)array.values + offset, count);
  }
}

/// Looks at the box from `dimension` on. `row` is the offset that the earlier indexes make.
static bool is_box_set(DuckArray array, const DuckBox *box, int rank, int dimension, int64_t row) {
  int64_t start = row * array.shape->dimensions[dimension];
  int64_t begin = start + box->begin[dimension];
  int64_t end = start + box->end[dimension];
  if (dimension == rank - 1)
    return is_run_set(array, begin, end - begin);
  for (int64_t each = begin; each < end; each++)
    if (!is_box_set(array, box, rank, dimension + 1, each))
      return false;
  return true;
}

/// Moves one face after another out to the larger box, while the elements that it passes are set.
static bool grow(DuckArray array, DuckBox *box, const DuckBox *larger, int rank) {
  for (int i = 0; i < rank; i++) {
    DuckBox below = *box;
    below.begin[i] = larger->begin[i];
    below.end[i] = box->begin[i];
    DuckBox above = *box;
    above.begin[i] = box->end[i];
    above.end[i] = larger->end[i];
    if ((volume(&below, rank) > 0 && !is_box_set(array, &below, rank, 0, 0)) ||
        (volume(&above, rank) > 0 && !is_box_set(array, &above, rank, 0, 0)))
      return false;
    box->begin[i] = larger->begin[i];
    box->end[i] = larger->end[i];
  }
  return true;
}

int64_t duck_are_set(DuckArray array, int64_t first, int64_t last) {
  if (last < first)
    return true;
  DuckSetBox *known = (DuckSetBox *)((char *)array.values + array.shape->box_offset);
  int rank = rank_of(array.shape);
  DuckBox asked = {{0}, {0}};
  DuckBox both = known->box;
  for (int i = rank - 1; i >= 0; i--) {
    // An offset fits in 32 bits, where division is faster.
    uint32_t size = (uint32_t)array.shape->dimensions[i];
    asked.begin[i] = (uint32_t)first % size;
    asked.end[i] = (uint32_t)last % size + 1;
    first = (uint32_t)first / size;
    last = (uint32_t)last / size;
    both.begin[i] = asked.begin[i] < both.begin[i] ? asked.begin[i] : both.begin[i];
    both.end[i] = asked.end[i] > both.end[i] ? asked.end[i] : both.end[i];
  }

  int64_t held = volume(&known->box, rank);
  int64_t lacking = volume(&both, rank) - held;
  if (lacking == 0)
    return true;
  known->credit += volume(&asked, rank);
  if (held > 0 && lacking <= known->credit) {
    known->credit -= lacking;
    if (grow(array, &known->box, &both, rank))
      return true;
  }
  if (!is_box_set(array, &asked, rank, 0, 0))
    return false;
  if (volume(&asked, rank) > volume(&known->box, rank))
    known->box = asked;
  return true;
}
