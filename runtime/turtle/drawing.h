// A drawing is the strokes that the turtle leaves behind, which become an animated SVG picture.
#pragma once

#include <stdint.h>

typedef struct DuckPoint {
  double x, y;
} DuckPoint;

/// A stroke is a line with round ends. A dot is a line of no length.
typedef struct DuckStroke {
  DuckPoint from, to;
  double width;
  uint32_t color;
} DuckStroke;

typedef struct DuckDrawing {
  DuckStroke *strokes;
  int64_t count;
  /// The turtle stands here, and its heading is in degrees to the left of the x axis.
  DuckPoint position;
  double heading;
} DuckDrawing;

/// Writes the drawing to the open SVG file.
void duck_draw_strokes(const DuckDrawing *drawing);
