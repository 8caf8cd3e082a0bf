#include "runtime/statistics/plots.h"

#include "runtime/drawing/svg.h"
#include "runtime/maths/domain.h"
#include "runtime/maths/rounding.h"
#include "runtime/statistics/chart.h"
#include "runtime/statistics/decimal.h"
#include "runtime/text/numbers.h"

#include <math.h>
#include <string.h>

enum { MOST_BARS = 10000 };

// Past this many dots, those that fall in one small cell are drawn once, which bounds the file.
enum { MOST_EXACT_DOTS = 5000, CELL = 4 };
static bool cell_is_drawn[DUCK_CHART_HEIGHT / CELL][DUCK_CHART_WIDTH / CELL];

static DuckExtent drawable_extent(DuckSite site, const char *function, DuckArray array) {
  for (int64_t i = 0; i < array.shape->length; i++)
    if (!isfinite(duck_sample_at(array, i)))
      DUCK_FAIL(site, CannotPlot, function, duck_element_name(array.shape, i).text,
                duck_float_text(duck_sample_at(array, i)).text);
  return duck_extent(array);
}

static void begin_dots(void) {
  memset(cell_is_drawn, 0, sizeof cell_is_drawn);
  duck_svg("<g fill=\"#2b6cb0\" fill-opacity=\".7\">\n");
}

static void draw_dot(double x, double y, int64_t dots_in_all) {
  bool *is_drawn = &cell_is_drawn[(int)y / CELL][(int)x / CELL];
  if (*is_drawn && dots_in_all > MOST_EXACT_DOTS)
    return;
  *is_drawn = true;
  duck_svg("<circle cx=\"%f\" cy=\"%f\" r=\"3.5\"/>\n", x, y);
}

static double bar_edge(DuckExtent extent, int edge, int bars) {
  double width = extent.high / bars - extent.low / bars;
  if (edge == bars)
    return extent.high;
  return isfinite(extent.high - extent.low) ? extent.low + (extent.high - extent.low) / bars * edge
                                            : (extent.low / 2 + width / 2 * edge) * 2;
}

/// Returns whether rounding errors alone could make values in the extent differ by `gap`.
static bool may_be_noise(double gap, DuckExtent extent) {
  return fabs(gap) <= (fabs(extent.low) + fabs(extent.high)) * DUCK_LARGEST_NOISE;
}

/// A bar holds its left edge, and the last one its right edge too.
static int bar_of(DuckExtent extent, double value, int bars) {
  int edge = (int)duck_nearest_whole(duck_fraction_of(extent, value) * bars);
  if (edge == 0 || edge == bars)
    return edge == 0 ? 0 : bars - 1;
  double beyond = value - bar_edge(extent, edge, bars);
  if (may_be_noise(beyond, extent))
    beyond =
        DUCK_DECIMAL_SUM(beyond, {bars, value}, {edge - bars, extent.low}, {-edge, extent.high});
  return beyond < 0 ? edge - 1 : edge;
}

void duck_histogram(DuckSite site, const DuckShape *shape, void *values, double bars) {
  static int64_t files_written;
  DuckArray array = duck_set_array(site, shape, values);
  DuckExtent data = drawable_extent(site, "$histograma", array), extent = duck_widen(data);
  if (!(bars >= 1 && bars <= MOST_BARS) || bars != (int)bars)
    duck_fail_domain(site, DUCK_MESSAGE_NeedsBarCount, "$histograma", bars);

  int32_t counts[MOST_BARS] = {0}, tallest = 0;
  for (int64_t i = 0; i < array.shape->length; i++) {
    // Equal values stand in the middle of their widened extent.
    int bar =
        data.low == data.high ? (int)bars / 2 : bar_of(extent, duck_sample_at(array, i), (int)bars);
    int32_t count = ++counts[bar];
    tallest = count > tallest ? count : tallest;
  }

  DuckChart chart = {
      duck_axis(array.shape->name, extent, false),
      duck_axis(duck_message(DUCK_MESSAGE_Frequency), (DuckExtent){0, tallest}, true)};
  duck_svg_open(site, "_grafico_hist_", files_written++);
  duck_draw_frame(&chart, DUCK_MESSAGE_HistogramTitle, (const char *[]){array.shape->name, ""});
  duck_svg("<g fill=\"#5b9bd5\" stroke=\"#1f4e79\" stroke-width=\"%f\">\n", bars > 100 ? 0.3 : 1.0);
  for (int bar = 0; bar < (int)bars; bar++) {
    double left = duck_pixel(&chart.x, bar_edge(extent, bar, (int)bars));
    double right = duck_pixel(&chart.x, bar_edge(extent, bar + 1, (int)bars));
    double top = duck_pixel(&chart.y, counts[bar]);
    duck_svg("<rect x=\"%f\" y=\"%f\" width=\"%f\" height=\"%f\"><title>%s</title></rect>\n", left,
             top, right - left, chart.y.from_pixel - top, duck_int_text(counts[bar]).text);
  }
  duck_svg("</g>\n");
  duck_svg_close(site);
}

typedef struct Box {
  double lower_quartile, median, upper_quartile;
  DuckExtent whiskers;
} Box;

static double quartile(DuckSample sample, int which) {
  int64_t quarters = which * (sample.count - 1), upper = quarters % 4, lower = 4 - upper;
  DuckExtent between = duck_neighbours(sample, (double)quarters / 4);
  if (between.low == between.high)
    return between.low;
  double fourfold = DUCK_DECIMAL_SUM(NAN, {lower, between.low}, {upper, between.high});
  if (isfinite(fourfold))
    return fourfold / 4;
  return between.low / 4 * (double)lower + between.high / 4 * (double)upper;
}

/// Returns how far the value is above the place 1.5 interquartile ranges beyond the quartile
/// `nearer`, or a multiple of that.
static double above_fence(double value, double nearer, double farther) {
  double above = value - (nearer + 1.5 * (nearer - farther));
  if (!may_be_noise(above, (DuckExtent){nearer, farther}))
    return above;
  return DUCK_DECIMAL_SUM(above, {2, value}, {-5, nearer}, {3, farther});
}

static Box measure_box(DuckSite site, DuckArray array) {
  DuckSample sample = duck_copy_sample(site, array);
  Box box;
  box.whiskers.low = box.lower_quartile = quartile(sample, 1);
  box.median = quartile(sample, 2);
  box.whiskers.high = box.upper_quartile = quartile(sample, 3);
  for (int64_t i = 0; i < sample.count; i++) {
    double value = sample.values[i];
    if (value < box.whiskers.low && above_fence(value, box.lower_quartile, box.upper_quartile) >= 0)
      box.whiskers.low = value;
    if (value > box.whiskers.high &&
        above_fence(value, box.upper_quartile, box.lower_quartile) <= 0)
      box.whiskers.high = value;
  }
  return box;
}

void duck_box_plot(DuckSite site, const DuckShape *shape, void *values) {
  static int64_t files_written;
  DuckArray array = duck_set_array(site, shape, values);
  DuckExtent extent = drawable_extent(site, "$diagramaDeCaja", array);
  Box box = measure_box(site, array);
  DuckChart chart = {duck_category_axis(array.shape->name),
                     duck_axis(duck_message(DUCK_MESSAGE_Value), extent, false)};
  duck_svg_open(site, "_grafico_caja_", files_written++);
  duck_draw_frame(&chart, DUCK_MESSAGE_BoxPlotTitle, (const char *[]){array.shape->name, ""});

  double x = duck_pixel(&chart.x, 0.5);
  double top = duck_pixel(&chart.y, box.upper_quartile);
  double low = duck_pixel(&chart.y, box.whiskers.low),
         high = duck_pixel(&chart.y, box.whiskers.high);
  duck_svg("<g stroke=\"#1f4e79\" stroke-width=\"1.5\">\n");
  duck_svg("<path d=\"M%f %fh80M%f %fV%fM%f %fh80\"/>\n", x - 40, low, x, low, high, x - 40, high);
  duck_svg("<rect x=\"%f\" y=\"%f\" width=\"160\" height=\"%f\" fill=\"#bdd7ee\"/>\n", x - 80, top,
           duck_pixel(&chart.y, box.lower_quartile) - top);
  duck_svg("<path d=\"M%f %fh160\" stroke=\"#c05621\" stroke-width=\"3\"/>\n</g>\n", x - 80,
           duck_pixel(&chart.y, box.median));
  begin_dots();
  for (int64_t i = 0; i < array.shape->length; i++) {
    double value = duck_sample_at(array, i);
    if (value < box.whiskers.low || value > box.whiskers.high)
      draw_dot(x, duck_pixel(&chart.y, value), array.shape->length);
  }
  duck_svg("</g>\n");
  duck_svg_close(site);
}

void duck_scatter_plot(DuckSite site, const DuckShape *x_shape, void *x_values,
                       const DuckShape *y_shape, void *y_values) {
  static int64_t files_written;
  DuckChart chart;
  DuckArray x = duck_set_array(site, x_shape, x_values);
  chart.x = duck_axis(x.shape->name, drawable_extent(site, "$grafDispersion", x), false);
  DuckArray y = duck_set_array(site, y_shape, y_values);
  chart.y = duck_axis(y.shape->name, drawable_extent(site, "$grafDispersion", y), false);
  duck_svg_open(site, "_grafico_disp_", files_written++);
  duck_draw_frame(&chart, DUCK_MESSAGE_ScatterTitle,
                  (const char *[]){x.shape->name, y.shape->name});
  begin_dots();
  for (int64_t i = 0; i < x.shape->length; i++)
    draw_dot(duck_pixel(&chart.x, duck_sample_at(x, i)), duck_pixel(&chart.y, duck_sample_at(y, i)),
             x.shape->length);
  duck_svg("</g>\n");
  duck_svg_close(site);
}
