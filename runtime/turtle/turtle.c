#include "runtime/turtle/turtle.h"

#include "runtime/core/interrupts.h"
#include "runtime/core/memory.h"
#include "runtime/core/run.h"
#include "runtime/drawing/svg.h"
#include "runtime/maths/domain.h"
#include "runtime/maths/rounding.h"
#include "runtime/text/musl.h"
#include "runtime/text/numbers.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { MOST_STROKES = 5000000, DOT_DIAMETER = 10, BLACK = 0 };

/// Sums of sizes up to this one stay finite while the picture is fitted.
static const double largest_size = 1e300;

static DuckDrawing drawing;
/// `drawing.strokes` has room for this many strokes.
static int64_t capacity;
static bool is_drawing;

static struct Pen {
  bool is_down;
  double width;
  uint32_t color;
  /// The direction is a unit step along the heading.
  DuckPoint direction;
} pen;

static bool is_viewer_wanted(void) {
  const char *wanted = getenv("DUCK_OPEN");
  return (!wanted || strcmp(wanted, "0") != 0) && duck_writes_to_terminal(&duck_output) &&
         !duck_is_interrupted();
}

static void save_drawing(void) {
  // Half a picture would be worse than the earlier one that it replaces.
  enum { STROKES_SAVED_IN_A_MOMENT = 20000 };
  is_drawing = false;
  if (duck_is_out_of_time() && drawing.count > STROKES_SAVED_IN_A_MOMENT)
    return;
  duck_svg_open(0, "", -1);
  duck_draw_strokes(&drawing);
  const char *name = duck_svg_close(0);
  if (name && is_viewer_wanted())
    duck_open_in_viewer(name);
}

static void wake_turtle(void) {
  if (is_drawing)
    return;
  duck_hold_interrupts();
  drawing = (DuckDrawing){.strokes = drawing.strokes};
  pen = (struct Pen){.is_down = true, .width = 1, .color = BLACK, .direction = {1, 0}};
  is_drawing = true;
  duck_at_end = save_drawing;
  duck_release_interrupts();
}

const DuckDrawing *duck_drawing_so_far(void) { return &drawing; }

/// Moves the turtle to the end of the stroke.
static void add_stroke(DuckSite site, DuckPoint to, double width, uint32_t color) {
  if (drawing.count == MOST_STROKES)
    duck_fail(site, DUCK_MESSAGE_TooManyStrokes, NULL);
  duck_hold_interrupts();
  if (drawing.count == capacity) {
    int64_t wanted = capacity + capacity / 2 + 100;
    drawing.strokes = duck_resize(site, drawing.strokes, (size_t)wanted * sizeof(DuckStroke));
    capacity = wanted;
  }
  drawing.strokes[drawing.count++] = (DuckStroke){drawing.position, to, width, color};
  drawing.position = to;
  duck_release_interrupts();
}

void duck_turtle_line(DuckSite site, double length) {
  wake_turtle();
  duck_require_finite(site, "Line", length);
  DuckPoint to = {drawing.position.x + length * pen.direction.x,
                  drawing.position.y + length * pen.direction.y};
  if (fabs(to.x) > largest_size || fabs(to.y) > largest_size)
    DUCK_FAIL(site, TurtleTooFar, duck_float_text(length).text);
  if (pen.is_down)
    add_stroke(site, to, pen.width, pen.color);
  else
    drawing.position = to;
}

/// Whole quarter turns are taken out before pi comes in, so right angles are exact.
static DuckPoint direction_of(double degrees) {
  int quarters = (int)(degrees / 90);
  double radians = (degrees - quarters * 90) * (M_PI / 180);
  DuckPoint direction = {musl_cos(radians), musl_sin(radians)};
  for (; quarters > 0; quarters--)
    direction = (DuckPoint){-direction.y, direction.x};
  return direction;
}

void duck_turtle_turn(DuckSite site, double degrees) {
  wake_turtle();
  duck_require_finite(site, "Turn", degrees);
  drawing.heading = duck_remainder(drawing.heading + duck_remainder(degrees, 360), 360);
  pen.direction = direction_of(drawing.heading);
}

void duck_turtle_size(DuckSite site, double width) {
  wake_turtle();
  duck_require_non_negative(site, "Size", width);
  pen.width = width < largest_size ? width : largest_size;
}

void duck_turtle_color(DuckSite site, DuckColor color) {
  (void)site;
  wake_turtle();
  pen.color = (uint32_t)color.rgb;
}

void duck_turtle_point(DuckSite site) {
  wake_turtle();
  add_stroke(site, drawing.position, DOT_DIAMETER, BLACK);
}

void duck_turtle_pen_up(DuckSite site) {
  (void)site;
  wake_turtle();
  pen.is_down = false;
}

void duck_turtle_pen_down(DuckSite site) {
  (void)site;
  wake_turtle();
  pen.is_down = true;
}
