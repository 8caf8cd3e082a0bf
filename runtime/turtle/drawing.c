#include "runtime/turtle/drawing.h"

#include "runtime/core/program.h"
#include "runtime/drawing/svg.h"
#include "runtime/maths/rounding.h"
#include "runtime/text/musl.h"

#include <stdbool.h>

// A browser animates each group of strokes as one, so their number is bounded.
enum { MOST_GROUPS = 200, PICTURE_SIZE = 720, MARGIN = 24 };

// XML parsers refuse very long attributes.
enum { MOST_STROKES_IN_PATH = 1000 };

typedef struct View {
  DuckPoint low, high;
  /// The picture has its 0, 0 at this point.
  DuckPoint origin;
  /// The scale is picture units for each of the turtle's. It is 1 unless the drawing is minute or
  /// enormous.
  double scale;
  /// This is the size of one pixel, in picture units.
  double pixel;
} View;

static double larger(double a, double b) { return a > b ? a : b; }

static void include(View *view, DuckPoint point, double radius) {
  view->low =
      (DuckPoint){-larger(-view->low.x, radius - point.x), -larger(-view->low.y, radius - point.y)};
  view->high =
      (DuckPoint){larger(view->high.x, point.x + radius), larger(view->high.y, point.y + radius)};
}

static View fit(const DuckDrawing *drawing) {
  View view = {drawing->position, drawing->position, {0, 0}, 1, 1};
  double widest = 0;
  for (int64_t i = 0; i < drawing->count; i++) {
    widest = larger(widest, drawing->strokes[i].width);
    include(&view, drawing->strokes[i].from, drawing->strokes[i].width / 2);
    include(&view, drawing->strokes[i].to, drawing->strokes[i].width / 2);
  }
  double size = larger(view.high.x - view.low.x, view.high.y - view.low.y);
  double reach = larger(larger(view.high.x, -view.low.x), larger(view.high.y, -view.low.y));
  // Far from the origin, a double cannot tell nearer points apart.
  size = larger(size, reach * 1e-14);
  if (size < 1e-290)
    size = 100;
  // A lone dot, or a stub of a line, should not fill the picture.
  size = larger(size, widest * 10);
  // Browsers draw in single precision, whose seven digits must go to the drawing and not to its
  // distance from the origin.
  if (reach > 100 * size)
    view.origin = view.low;
  if (size < 1 || size > 1e5)
    view.scale = musl_pow(10, 2 - duck_whole_below(musl_log10(size)));
  view.pixel = size * view.scale / (PICTURE_SIZE - 2 * MARGIN);
  return view;
}

/// SVG's y axis points down.
static DuckPoint in_picture(const View *view, DuckPoint point) {
  return (DuckPoint){(point.x - view->origin.x) * view->scale,
                     (view->origin.y - point.y) * view->scale};
}

static void draw_canvas(const View *view, double seconds_each) {
  double margin = MARGIN * view->pixel;
  DuckPoint corner = in_picture(view, (DuckPoint){view->low.x, view->high.y});
  double left = corner.x - margin, top = corner.y - margin;
  double width = (view->high.x - view->low.x) * view->scale + 2 * margin;
  double height = (view->high.y - view->low.y) * view->scale + 2 * margin;
  duck_svg("width=\"%f\" height=\"%f\" viewBox=\"%p %p %p %p\" stroke-linecap=\"round\" "
           "stroke-linejoin=\"round\" fill=\"none\">\n<title>%s</title>\n",
           width / view->pixel, height / view->pixel, left, top, width, height, duck_program->stem);
  // Only the keyframes hide anything, so a viewer that does not animate shows it all.
  duck_svg("<style>\n@keyframes draw { from { visibility: hidden; stroke-dasharray: 0 2 } "
           "to { stroke-dasharray: 1 2 } }\n"
           "@media (prefers-reduced-motion: no-preference) { g { animation: draw %ps linear "
           "backwards } }\n</style>\n",
           seconds_each);
  duck_svg("<rect x=\"%p\" y=\"%p\" width=\"%p\" height=\"%p\" fill=\"#fff\"/>\n", left, top, width,
           height);
}

static void draw_to(const View *view, const char *markup, DuckPoint point) {
  DuckPoint placed = in_picture(view, point);
  duck_svg(markup, placed.x, placed.y);
}

/// Draws the strokes that share the first one's pen as one path, and returns the next stroke.
static const DuckStroke *draw_path(const View *view, const DuckStroke *first,
                                   const DuckStroke *end) {
  // A line far thinner than a pixel would vanish.
  double width = first->width == 0 ? 0 : larger(first->width * view->scale, view->pixel / 2);
  duck_svg("<path pathLength=\"1\" stroke=\"%c\" stroke-width=\"%p\" d=\"", first->color, width);
  const DuckStroke *stroke = first;
  for (; stroke < end && stroke - first < MOST_STROKES_IN_PATH && stroke->color == first->color &&
         stroke->width == first->width;
       stroke++) {
    if (stroke == first || stroke->from.x != stroke[-1].to.x || stroke->from.y != stroke[-1].to.y)
      draw_to(view, "M%p %p", stroke->from);
    draw_to(view, "L%p %p", stroke->to);
  }
  duck_svg("\"/>\n");
  return stroke;
}

static void begin_group(double delay) { duck_svg("<g style=\"animation-delay:%ps\">\n", delay); }

static void draw_turtle(const View *view, const DuckDrawing *drawing) {
  draw_to(view, "<polygon id=\"turtle\" transform=\"translate(%p %p)", drawing->position);
  duck_svg(" rotate(%p) scale(%p)\" points=\"9,0 -7,7 -3,0 -7,-7\" fill=\"#2f855a\" "
           "stroke=\"#fff\"/>\n",
           -drawing->heading, view->pixel);
}

void duck_draw_strokes(const DuckDrawing *drawing) {
  View view = fit(drawing);
  int64_t groups = drawing->count < MOST_GROUPS ? drawing->count : MOST_GROUPS;
  double seconds_each = groups <= 10 ? 0.3 : 3.0 / (double)groups;
  draw_canvas(&view, seconds_each);
  const DuckStroke *stroke = drawing->strokes;
  for (int64_t group = 0; group < groups; group++) {
    begin_group((double)group * seconds_each);
    const DuckStroke *end = drawing->strokes + drawing->count * (group + 1) / groups;
    while (stroke < end)
      stroke = draw_path(&view, stroke, end);
    duck_svg("</g>\n");
  }
  begin_group((double)groups * seconds_each);
  draw_turtle(&view, drawing);
  duck_svg("</g>\n");
}
