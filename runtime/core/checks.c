#include "runtime/core/checks.h"

#include "runtime/core/program.h"
#include "runtime/system/system.h"
#include "runtime/text/numbers.h"

#include <ctype.h>
#include <string.h>

void duck_fail_overflow(DuckSite site, int64_t left, int64_t operation, int64_t right) {
  const char symbol[] = {(char)operation, '\0'};
  DUCK_FAIL(site, Overflow, duck_int_text(left).text, symbol, duck_int_text(right).text);
}

void duck_fail_wrapped(DuckSite site, int64_t result, int64_t operation, int64_t right) {
  uint64_t undo = operation == '+' ? 0 - (uint64_t)right : (uint64_t)right;
  duck_fail_overflow(site, (int64_t)((uint64_t)result + undo), operation, right);
}

void duck_fail_division(DuckSite site) { duck_fail(site, DUCK_MESSAGE_DivisionByZero, NULL); }

void duck_fail_float_to_int(DuckSite site, double value) {
  DUCK_FAIL(site, FloatDoesNotFit, duck_float_text(value).text);
}

void duck_fail_int_to_char(DuckSite site, int64_t value) {
  DUCK_FAIL(site, NoCodePoint, duck_int_text(value).text);
}

static bool is_in_name(char byte) { return byte == '_' || (byte & 0x80) || isalnum(byte); }

static bool starts_character(char byte) { return (byte & 0xC0) != 0x80; }

/// A quadruple has one position, its operator's. This moves it to the nearest use of an operand.
static DuckSite find_operand(DuckSite site, const char *name) {
  DuckLine line = duck_source_line(duck_site_line(site));
  size_t size = strlen(name);
  int64_t length = 0;
  for (size_t i = 0; i < size; i++)
    length += starts_character(name[i]);

  DuckSite nearest = site;
  int64_t least = INT64_MAX;
  int64_t column = 0;
  for (size_t i = 0; size > 0 && i + size <= line.size; i++) {
    column += starts_character(line.text[i]);
    if ((i > 0 && is_in_name(line.text[i - 1])) || memcmp(line.text + i, name, size) != 0 ||
        (i + size < line.size && is_in_name(line.text[i + size])))
      continue;
    int64_t after = column - duck_site_column(site);
    int64_t distance = after >= 0 ? after : -after - length + 1;
    if (distance < least) {
      least = distance;
      nearest = duck_site(duck_site_line(site), (uint64_t)column, (uint64_t)length);
    }
  }
  return nearest;
}

void duck_fail_unset(DuckSite site, const char *name) {
  DUCK_FAIL(find_operand(site, name), Unset, name);
}

void duck_fail_missing_return(DuckSite site, const char *function) {
  DUCK_FAIL(site, ReachedEnd, function);
}

void duck_fail_call_depth(DuckSite site, const char *function, uint64_t budget) {
  if (budget & DUCK_CALLS_SPENT)
    DUCK_FAIL(site, TooManyCalls, function);
  DUCK_FAIL(site, CallsTooLarge, function);
}

void duck_fail_false_proof(int64_t line, const char *claim) {
  duck_flush_output();
  const DuckNumberText number = duck_int_text(line);
  const char *const pieces[] = {"duckc: internal error: false proof at line ", number.text, ": ",
                                claim, "\n"};
  for (size_t i = 0; i < sizeof pieces / sizeof *pieces; i++)
    duck_write_all(DUCK_ERRORS, pieces[i], strlen(pieces[i]));
  __builtin_trap();
}
