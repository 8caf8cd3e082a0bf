// This file says how an array lies in memory, for the VM and compiled code alike.
//
// The values come first, as in C, and then one byte for each element, its mark, which is zero
// while the element has no value. Zeroed memory is thus an unset array. A bool lives in its mark.
#pragma once

#include "runtime/core/error.h"

#include <stdbool.h>
#include <stdint.h>

typedef enum DuckElement { DUCK_INT, DUCK_FLOAT, DUCK_CHAR, DUCK_BOOL } DuckElement;

enum { DUCK_MAX_RANK = 3 };
enum { DUCK_MARK_SET = 1, DUCK_MARK_TRUE = 3 };

/// Every field takes eight bytes, so the code generator can lay it out as a plain list.
typedef struct DuckShape {
  const char *name;
  /// The type of the elements is a DuckElement.
  int64_t element;
  int64_t length;
  /// This is zero when the compiler has shown that no unset element is read, and keeps no marks.
  int64_t has_marks;
  /// A dimension that the array lacks is zero.
  int64_t dimensions[DUCK_MAX_RANK];
} DuckShape;

/// Linux and Windows pass such a struct differently, so a function that compiled code calls takes
/// its two members instead.
typedef struct DuckArray {
  const DuckShape *shape;
  void *values;
} DuckArray;

static inline int64_t duck_value_size(int64_t element) {
  return element == DUCK_BOOL ? 0 : element == DUCK_CHAR ? 4 : 8;
}

static inline uint8_t *duck_marks(DuckArray array) {
  return (uint8_t *)array.values + array.shape->length * duck_value_size(array.shape->element);
}

/// Returns any element but a float, as the int that it converts to.
static inline int64_t duck_element_as_int(DuckArray array, int64_t offset) {
  switch (array.shape->element) {
  case DUCK_CHAR: return ((const uint32_t *)array.values)[offset];
  case DUCK_BOOL: return duck_marks(array)[offset] == DUCK_MARK_TRUE;
  default: return ((const int64_t *)array.values)[offset];
  }
}

/// This is an element as the source would name it: `m[1][2]`.
typedef struct DuckElementName {
  char text[256];
} DuckElementName;

DuckElementName duck_element_name(const DuckShape *shape, int64_t offset);

DUCK_FAILS void duck_fail_index(DuckSite site, const DuckShape *shape, int64_t dimension,
                                int64_t index);
DUCK_FAILS void duck_fail_unset_element(DuckSite site, const DuckShape *shape, int64_t offset);
/// Reports an unset element by its indexes. An index that the array lacks is zero.
DUCK_FAILS void duck_fail_unset_at(DuckSite site, const DuckShape *shape, void *values,
                                   int64_t first, int64_t second, int64_t third);

/// Returns the array, and fails unless every element is set.
DuckArray duck_set_array(DuckSite site, const DuckShape *shape, void *values);

/// Copies between arrays of one shape, converting each element. Unset ones stay unset.
void duck_convert_array(DuckSite site, const DuckShape *from_shape, void *from_values,
                        const DuckShape *to_shape, void *to_values);
