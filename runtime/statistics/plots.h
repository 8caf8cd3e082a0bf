// The plots. Each call writes the next SVG file of its kind.
#pragma once

#include "runtime/core/array.h"

void duck_histogram(DuckSite site, DuckArray array, double bars);
void duck_box_plot(DuckSite site, DuckArray array);
void duck_scatter_plot(DuckSite site, DuckArray x, DuckArray y);
