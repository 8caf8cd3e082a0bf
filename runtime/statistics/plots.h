// These built-ins draw plots. Each call writes the next SVG file of its kind.
#pragma once

#include "runtime/core/array.h"

void duck_histogram(DuckSite site, const DuckShape *shape, void *values, double bars);
void duck_box_plot(DuckSite site, const DuckShape *shape, void *values);
void duck_scatter_plot(DuckSite site, const DuckShape *x_shape, void *x_values,
                       const DuckShape *y_shape, void *y_values);
