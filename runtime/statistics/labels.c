#include "runtime/statistics/labels.h"

#include "runtime/text/unicode.h"

#include <string.h>

/// The widths follow DejaVu Sans, the widest of the usual sans-serif fonts.
static double width_of(uint32_t character) {
  if (character >= 0x80 || strchr("mwMW", (int)character))
    return 1;
  if (strchr(" fijlrtI", (int)character))
    return 0.42;
  return character >= 'A' && character <= 'Z' ? 0.79 : 0.64;
}

double duck_text_width(const char *text) {
  double width = 0;
  for (const char *end = text + strlen(text); text < end;)
    width += width_of(duck_take_printable(&text, end));
  return width;
}

DuckLabel duck_shorten(const char *name, double room) {
  static const char ellipsis[] = "…";
  DuckLabel label = {""};
  const char *end = name + strlen(name), *next = name;
  double left = duck_text_width(name) <= room ? room + 1 : room - duck_text_width(ellipsis);
  size_t size = 0;
  while (next < end && size < sizeof label.text - DUCK_UTF8_MAX - sizeof ellipsis &&
         (left -= width_of(duck_take_printable(&next, end))) >= 0)
    size = (size_t)(next - name);
  memcpy(label.text, name, size);
  if (name + size < end)
    memcpy(label.text + size, ellipsis, sizeof ellipsis);
  return label;
}
