// These built-ins work on one-dimensional arrays. An unset element is a runtime error; a NaN gives
// NaN.
#pragma once

#include "runtime/core/array.h"

double duck_sum(DuckSite site, const DuckShape *shape, void *values);
double duck_mean(DuckSite site, const DuckShape *shape, void *values);
double duck_variance(DuckSite site, const DuckShape *shape, void *values);
double duck_dot_product(DuckSite site, const DuckShape *x_shape, void *x_values,
                        const DuckShape *y_shape, void *y_values);
double duck_regression(DuckSite site, const DuckShape *x_shape, void *x_values,
                       const DuckShape *y_shape, void *y_values, double at);

double duck_minimum(DuckSite site, const DuckShape *shape, void *values);
double duck_maximum(DuckSite site, const DuckShape *shape, void *values);
double duck_median(DuckSite site, const DuckShape *shape, void *values);
double duck_percentile(DuckSite site, const DuckShape *shape, void *values, double percent);
double duck_mode(DuckSite site, const DuckShape *shape, void *values);

double duck_signed_rank(DuckSite site, const DuckShape *shape, void *values);
double duck_paired_signed_rank(DuckSite site, const DuckShape *x_shape, void *x_values,
                               const DuckShape *y_shape, void *y_values);
