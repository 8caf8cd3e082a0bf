// Built-ins on one-dimensional arrays. An unset element is a runtime error; a NaN gives NaN.
#pragma once

#include "runtime/core/array.h"

double duck_sum(DuckSite site, DuckArray array);
double duck_mean(DuckSite site, DuckArray array);
double duck_variance(DuckSite site, DuckArray array);
double duck_dot_product(DuckSite site, DuckArray x, DuckArray y);
double duck_regression(DuckSite site, DuckArray x, DuckArray y, double at);

double duck_minimum(DuckSite site, DuckArray array);
double duck_maximum(DuckSite site, DuckArray array);
double duck_median(DuckSite site, DuckArray array);
double duck_percentile(DuckSite site, DuckArray array, double percent);
double duck_mode(DuckSite site, DuckArray array);

double duck_signed_rank(DuckSite site, DuckArray array);
double duck_paired_signed_rank(DuckSite site, DuckArray x, DuckArray y);
