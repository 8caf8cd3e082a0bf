// The three plots share a frame with a title, and axes with round tick values.
#pragma once

#include "runtime/core/error.h"
#include "runtime/statistics/sample.h"

enum { DUCK_CHART_WIDTH = 720, DUCK_CHART_HEIGHT = 480 };

typedef struct DuckAxis {
  const char *label;
  DuckExtent extent;
  /// Tick k, from `first_tick` to `last_tick`, stands at k * `step` * 10^`exponent`.
  int64_t first_tick, last_tick, step;
  int exponent;
  /// The two ends of the extent are at these places in the picture.
  double from_pixel, to_pixel;
} DuckAxis;

typedef struct DuckChart {
  DuckAxis x, y;
} DuckChart;

/// Returns an extent with some width: constant data gets room on both sides.
DuckExtent duck_widen(DuckExtent data);

/// Returns where `value` lies in `extent`, from 0 to 1, even when their difference would overflow.
double duck_fraction_of(DuckExtent extent, double value);

/// Returns an axis that covers the finite extent `data`. An axis of counts has whole ticks.
DuckAxis duck_axis(const char *label, DuckExtent data, bool of_counts);

/// Returns an axis with a label and no scale.
DuckAxis duck_category_axis(const char *label);

double duck_pixel(const DuckAxis *axis, double value);

/// Writes the title, the grid and the axes to the open SVG file, and places the axes. A title with
/// one name leaves the second empty.
void duck_draw_frame(DuckChart *chart, DuckMessage title, const char *const names[2]);
