#include "runtime/statistics/chart.h"

#include "runtime/drawing/svg.h"
#include "runtime/maths/rounding.h"
#include "runtime/statistics/labels.h"
#include "runtime/text/musl.h"
#include "runtime/text/numbers.h"

#include <float.h>
#include <math.h>
#include <string.h>

enum { TOP = 52, BOTTOM = DUCK_CHART_HEIGHT - 64, RIGHT = DUCK_CHART_WIDTH - 44 };
enum { WANTED_STEPS = 8, DIGIT_WIDTH = 8 };
// These are sizes of fonts.
enum { LARGEST_TITLE = 19, SMALLEST_TITLE = 12, AXIS_LABEL = 15 };

static double keep_finite(double value) { return isinf(value) ? copysign(DBL_MAX, value) : value; }

DuckExtent duck_widen(DuckExtent data) {
  double magnitude = fabs(data.low) > fabs(data.high) ? fabs(data.low) : fabs(data.high);
  // Ticks need a few digits below the first that differs, and a double has fifteen.
  if (data.high - data.low > magnitude * 1e-13 && data.high - data.low > 1e-300)
    return data;
  double room = magnitude > 1e6 || (magnitude < 1 && magnitude > 1e-290) ? magnitude / 10 : 0.5;
  return (DuckExtent){keep_finite(data.low - room), keep_finite(data.high + room)};
}

double duck_fraction_of(DuckExtent extent, double value) {
  return (value / 2 - extent.low / 2) / (extent.high / 2 - extent.low / 2);
}

static double tick_value(const DuckAxis *axis, int64_t tick) {
  double digits = (double)(tick * axis->step);
  return axis->exponent < 0 ? digits / musl_pow(10, -axis->exponent)
                            : digits * musl_pow(10, axis->exponent);
}

DuckAxis duck_axis(const char *label, DuckExtent data, bool of_counts) {
  data = duck_widen(data);
  double least_step = data.high / WANTED_STEPS - data.low / WANTED_STEPS;
  if (of_counts && least_step < 1)
    least_step = 1;
  DuckAxis axis = {.label = label, .exponent = (int)duck_whole_below(musl_log10(least_step))};
  double leading = least_step / musl_pow(10, axis.exponent);
  axis.step = leading <= 1 ? 1 : leading <= 2 ? 2 : leading <= 5 ? 5 : 10;

  double step = tick_value(&axis, 1);
  axis.first_tick = (int64_t)duck_whole_below(data.low / step);
  axis.last_tick = (int64_t)duck_whole_above(data.high / step);
  // A point on the first or the last tick must not hide in the frame.
  double room = of_counts ? 0 : step / 4;
  axis.extent.low = keep_finite(tick_value(&axis, axis.first_tick) - room);
  axis.extent.high = keep_finite(tick_value(&axis, axis.last_tick) + room);
  axis.first_tick += isinf(tick_value(&axis, axis.first_tick)) != 0;
  axis.last_tick -= isinf(tick_value(&axis, axis.last_tick)) != 0;
  return axis;
}

DuckAxis duck_category_axis(const char *label) {
  return (DuckAxis){.label = label, .extent = {0, 1}, .first_tick = 1, .last_tick = 0};
}

double duck_pixel(const DuckAxis *axis, double value) {
  return axis->from_pixel +
         duck_fraction_of(axis->extent, value) * (axis->to_pixel - axis->from_pixel);
}

static DuckNumberText tick_label(const DuckAxis *axis, int64_t tick) {
  DuckNumberText label;
  label.text[duck_format_decimal(tick * axis->step, axis->exponent, label.text)] = '\0';
  return label;
}

static double widest_label(const DuckAxis *axis) {
  size_t longest = 0;
  for (int64_t tick = axis->first_tick; tick <= axis->last_tick; tick++) {
    size_t length = strlen(tick_label(axis, tick).text);
    longest = length > longest ? length : longest;
  }
  return (double)longest * DIGIT_WIDTH;
}

static DuckLabel axis_label(const DuckAxis *axis) {
  return duck_shorten(axis->label, fabs(axis->to_pixel - axis->from_pixel) / AXIS_LABEL);
}

/// A title that is too wide gets a smaller font, and then shorter names.
static void draw_title(double centre, DuckMessage title, const char *const names[2]) {
  double room = 2 * (DUCK_CHART_WIDTH - centre) - 8;
  double words = duck_text_width(duck_message(title));
  double first = duck_text_width(names[0]), second = duck_text_width(names[1]);
  double size = room / (words + first + second);
  size = size > LARGEST_TITLE ? LARGEST_TITLE : size < SMALLEST_TITLE ? SMALLEST_TITLE : size;
  // Each name may take half of what the words leave, and what the other does not need.
  double spare = room / SMALLEST_TITLE - words;
  DuckLabel one = duck_shorten(names[0], second < spare / 2 ? spare - second : spare / 2);
  DuckLabel other = duck_shorten(names[1], first < spare / 2 ? spare - first : spare / 2);
  duck_svg("<text x=\"%f\" y=\"32\" font-size=\"%f\">", centre, size);
  duck_svg_message(title, (const char *[]){one.text, other.text});
  duck_svg("</text>\n");
}

static void draw_x_axis(const DuckAxis *axis) {
  double spacing =
      (axis->to_pixel - axis->from_pixel) / (double)(axis->last_tick - axis->first_tick + 2);
  int64_t label_every = (int64_t)(widest_label(axis) / spacing) + 1;
  for (int64_t tick = axis->first_tick; tick <= axis->last_tick; tick++) {
    double x = duck_pixel(axis, tick_value(axis, tick));
    duck_svg("<path d=\"M%f %fV%f\" stroke=\"#ddd\"/>", x, (double)TOP, BOTTOM + 5.0);
    if (tick % label_every == 0)
      duck_svg("<text x=\"%f\" y=\"%f\">%s</text>", x, BOTTOM + 21.0, tick_label(axis, tick).text);
    duck_svg("\n");
  }
  duck_svg("<text x=\"%f\" y=\"%f\" font-size=\"%f\">%s</text>\n",
           (axis->from_pixel + axis->to_pixel) / 2, BOTTOM + 47.0, (double)AXIS_LABEL,
           axis_label(axis).text);
}

static void draw_y_axis(const DuckAxis *axis, double left, double right) {
  for (int64_t tick = axis->first_tick; tick <= axis->last_tick; tick++) {
    double y = duck_pixel(axis, tick_value(axis, tick));
    duck_svg("<path d=\"M%f %fH%f\" stroke=\"#ddd\"/>", left - 5, y, right);
    duck_svg("<text x=\"%f\" y=\"%f\" text-anchor=\"end\">%s</text>\n", left - 9, y + 4,
             tick_label(axis, tick).text);
  }
  duck_svg("<text transform=\"translate(24 %f) rotate(-90)\" font-size=\"%f\">%s</text>\n",
           (TOP + BOTTOM) / 2.0, (double)AXIS_LABEL, axis_label(axis).text);
}

void duck_draw_frame(DuckChart *chart, DuckMessage title, const char *const names[2]) {
  double overhang = widest_label(&chart->x) / 2;
  double left = 48 + (widest_label(&chart->y) > overhang ? widest_label(&chart->y) : overhang);
  double right = overhang > 40 ? DUCK_CHART_WIDTH - overhang - 4 : RIGHT;
  chart->x.from_pixel = left;
  chart->x.to_pixel = right;
  chart->y.from_pixel = BOTTOM;
  chart->y.to_pixel = TOP;

  double width = DUCK_CHART_WIDTH, height = DUCK_CHART_HEIGHT;
  duck_svg("width=\"%f\" height=\"%f\" viewBox=\"0 0 %f %f\" font-family=\"sans-serif\" "
           "font-size=\"13\" text-anchor=\"middle\" fill=\"#222\">\n<title>",
           width, height, width, height);
  duck_svg_message(title, names);
  duck_svg("</title>\n<rect width=\"%f\" height=\"%f\" fill=\"#fff\"/>\n", width, height);
  draw_title((left + right) / 2, title, names);
  draw_x_axis(&chart->x);
  draw_y_axis(&chart->y, left, right);
  duck_svg("<path d=\"M%f %fV%fH%f\" fill=\"none\" stroke=\"#222\"/>\n", left, (double)TOP,
           (double)BOTTOM, right);
}
