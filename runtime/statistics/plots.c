#include "runtime/statistics/plots.h"

#include "runtime/drawing/svg.h"
#include "runtime/maths/domain.h"
#include "runtime/statistics/chart.h"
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

/// A bar holds its left edge, and the last one its right edge too.
static int bar_of(DuckExtent extent, double value, int bars) {
  int bar = (int)(duck_fraction_of(extent, value) * bars);
  if (bar == bars || (bar > 0 && value < bar_edge(extent, bar, bars)))
    return bar - 1;
  return bar + 1 < bars && value >= bar_edge(extent, bar + 1, bars) ? bar + 1 : bar;
}

void duck_histogram(DuckSite site, const DuckShape *shape, void *values, double bars) {
  static int64_t files_written;
  DuckArray array = duck_set_array(site, shape, values);
  DuckExtent extent = duck_widen(drawable_extent(site, "$histograma", array));
  if (!(bars >= 1 && bars <= MOST_BARS) || bars != (int)bars)
    duck_fail_domain(site, DUCK_MESSAGE_NeedsBarCount, "$histograma", bars);

  int32_t counts[MOST_BARS] = {0}, tallest = 0;
  for (int64_t i = 0; i < array.shape->length; i++) {
    int32_t count = ++counts[bar_of(extent, duck_sample_at(array, i), (int)bars)];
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

static Box measure_box(DuckSite site, DuckArray array) {
  DuckSample sample = duck_copy_sample(site, array);
  Box box;
  box.whiskers.low = box.lower_quartile = duck_quantile(sample, 0.25);
  box.median = duck_quantile(sample, 0.5);
  box.whiskers.high = box.upper_quartile = duck_quantile(sample, 0.75);
  double reach = 1.5 * (box.upper_quartile - box.lower_quartile);
  for (int64_t i = 0; i < sample.count; i++) {
    double value = sample.values[i];
    if (value < box.whiskers.low && value >= box.lower_quartile - reach)
      box.whiskers.low = value;
    if (value > box.whiskers.high && value <= box.upper_quartile + reach)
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
