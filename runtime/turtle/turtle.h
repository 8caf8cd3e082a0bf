// These built-ins move the turtle. The first call arranges for the drawing to be saved when the run
// ends.
#pragma once

#include "runtime/core/site.h"
#include "runtime/turtle/drawing.h"

/// A colour is 0xRRGGBB. A type of its own tells the checker that the argument is the name of a
/// colour.
typedef struct DuckColor {
  int64_t rgb;
} DuckColor;

void duck_turtle_line(DuckSite site, double length);
void duck_turtle_turn(DuckSite site, double degrees);
void duck_turtle_size(DuckSite site, double width);
void duck_turtle_color(DuckSite site, DuckColor color);
void duck_turtle_point(DuckSite site);
void duck_turtle_pen_up(DuckSite site);
void duck_turtle_pen_down(DuckSite site);

/// Returns the drawing as it stands, for a screen that follows the turtle.
const DuckDrawing *duck_drawing_so_far(void);
