// These built-ins work on single numbers. elementary.c is also compiled to LLVM bitcode, so that
// optimised programs inline these very definitions.
#pragma once

#include "runtime/core/site.h"

double duck_modulo(DuckSite site, double dividend, double divisor);
double duck_modulo_of_ints(DuckSite site, int64_t dividend, int64_t divisor);
double duck_square_root(DuckSite site, double value);
double duck_exp(DuckSite site, double value);
double duck_log(DuckSite site, double value);
double duck_power(DuckSite site, double base, double exponent);
double duck_ceiling(DuckSite site, double value);
double duck_floor(DuckSite site, double value);
double duck_round(DuckSite site, double value);
double duck_sine(DuckSite site, double radians);
double duck_cosine(DuckSite site, double radians);
double duck_tangent(DuckSite site, double radians);
double duck_cotangent(DuckSite site, double radians);
double duck_secant(DuckSite site, double radians);
double duck_cosecant(DuckSite site, double radians);
