#include "runtime/core/array.h"

#include "runtime/core/checks.h"
#include "runtime/core/interrupts.h"
#include "runtime/core/memory.h"
#include "runtime/text/numbers.h"
#include "runtime/text/unicode.h"

#include <string.h>

static void append(DuckElementName *name, const char *text) {
  memcpy(name->text + strlen(name->text), text, strlen(text) + 1);
}

/// Returns the array's name, cut at a character if it would leave no room for three indexes.
static DuckElementName start_name(const DuckShape *shape) {
  DuckElementName name = {""};
  size_t room = sizeof name.text - 64;
  size_t size = strlen(shape->name) < room ? strlen(shape->name) : room;
  while ((shape->name[size] & 0xC0) == 0x80)
    size--;
  memcpy(name.text, shape->name, size);
  return name;
}

DuckElementName duck_element_name(const DuckShape *shape, int64_t offset) {
  DuckElementName name = start_name(shape);
  int64_t stride = shape->length;
  for (int i = 0; i < DUCK_MAX_RANK && shape->dimensions[i] != 0; i++) {
    stride /= shape->dimensions[i];
    append(&name, "[");
    append(&name, duck_int_text(offset / stride % shape->dimensions[i]).text);
    append(&name, "]");
  }
  return name;
}

void duck_fail_index(DuckSite site, const DuckShape *shape, int64_t dimension, int64_t index) {
  DuckElementName range = start_name(shape);
  for (int i = 0; i < DUCK_MAX_RANK && shape->dimensions[i] != 0; i++) {
    append(&range, i == dimension ? "[0.." : "[");
    append(&range, i == dimension ? duck_int_text(shape->dimensions[i] - 1).text : "_");
    append(&range, "]");
  }
  DUCK_FAIL(site, IndexOutside, duck_int_text(index).text, range.text);
}

void duck_fail_unset_element(DuckSite site, const DuckShape *shape, int64_t offset) {
  DUCK_FAIL(site, Unset, duck_element_name(shape, offset).text);
}

void duck_fail_unset_at(DuckSite site, const DuckShape *shape, void *values, int64_t first,
                        int64_t second, int64_t third) {
  // Only the optimiser looks at `values`; see codegen/passes/versioning/SetElements.h.
  (void)values;
  const int64_t indexes[DUCK_MAX_RANK] = {first, second, third};
  int64_t offset = 0;
  for (int i = 0; i < DUCK_MAX_RANK && shape->dimensions[i] != 0; i++)
    offset = offset * shape->dimensions[i] + indexes[i];
  duck_fail_unset_element(site, shape, offset);
}

DuckArray duck_set_array(DuckSite site, const DuckShape *shape, void *values) {
  DuckArray array = {shape, values};
  // Every built-in that works through a whole array starts here.
  duck_note_long_work(duck_site_line(site));
  if (!array.shape->has_marks)
    return array;
  const uint8_t *marks = duck_marks(array);
  // The loop has no early exit, so that it can be vectorised.
  uint8_t all = DUCK_MARK_SET;
  for (int64_t i = 0; i < array.shape->length; i++)
    all &= marks[i];
  if (!all)
    duck_fail_unset_element(site, array.shape, (int64_t)strlen((const char *)marks));
  return array;
}

static void convert_element(DuckSite site, DuckArray from, DuckArray to, int64_t offset) {
  bool is_float = from.shape->element == DUCK_FLOAT;
  int64_t whole = is_float ? 0 : duck_element_as_int(from, offset);
  double real = is_float ? ((const double *)from.values)[offset] : (double)whole;
  if (to.shape->element == DUCK_BOOL) {
    duck_marks(to)[offset] = real != 0 ? DUCK_MARK_TRUE : DUCK_MARK_SET;
    return;
  }
  if (to.shape->has_marks)
    duck_marks(to)[offset] = DUCK_MARK_SET;
  if (to.shape->element == DUCK_FLOAT) {
    ((double *)to.values)[offset] = real;
    return;
  }
  if (is_float) {
    if (!duck_fits_int(real))
      duck_fail_float_to_int(site, real);
    whole = (int64_t)real;
  }
  if (to.shape->element == DUCK_INT)
    ((int64_t *)to.values)[offset] = whole;
  else if (duck_is_code_point(whole))
    ((uint32_t *)to.values)[offset] = (uint32_t)whole;
  else
    duck_fail_int_to_char(site, whole);
}

void duck_convert_array(DuckSite site, const DuckShape *from_shape, void *from_values,
                        const DuckShape *to_shape, void *to_values) {
  DuckArray from = {from_shape, from_values}, to = {to_shape, to_values};
  if (from.values == to.values)
    return;
  if (to.shape->has_marks)
    duck_clear(duck_marks(to), (size_t)to.shape->length);
  for (int64_t i = 0; i < from.shape->length; i++)
    if (!from.shape->has_marks || duck_marks(from)[i])
      convert_element(site, from, to, i);
}
