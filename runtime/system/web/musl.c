// WASI's C library is musl, so its own functions give the bits that the native ones do.
#include "runtime/text/musl.h"

#include <math.h>
#include <wchar.h>

double musl_cos(double x) { return cos(x); }
double musl_erfc(double x) { return erfc(x); }
double musl_exp(double x) { return exp(x); }
double musl_fmod(double x, double y) { return fmod(x, y); }
double musl_log(double x) { return log(x); }
double musl_log10(double x) { return log10(x); }
double musl_log1p(double x) { return log1p(x); }
double musl_pow(double x, double y) { return pow(x, y); }
double musl_sin(double x) { return sin(x); }
double musl_tan(double x) { return tan(x); }
int musl_wcwidth(int code_point) { return wcwidth(code_point); }
