// The results of these functions of musl must not depend on the C library of the process.
//
// glibc and musl differ in the last bit of many maths functions, and glibc's wcwidth needs a
// locale. The build takes these from musl's archive and prefixes their symbols, so the VM and every
// executable run the same machine code, and LLVM never folds a call with the host's library.
#pragma once

#define DUCK_NO_EFFECTS __attribute__((const, nothrow))

DUCK_NO_EFFECTS double musl_cos(double x);
DUCK_NO_EFFECTS double musl_erfc(double x);
DUCK_NO_EFFECTS double musl_exp(double x);
DUCK_NO_EFFECTS double musl_fmod(double x, double y);
DUCK_NO_EFFECTS double musl_log(double x);
DUCK_NO_EFFECTS double musl_log10(double x);
DUCK_NO_EFFECTS double musl_log1p(double x);
DUCK_NO_EFFECTS double musl_pow(double x, double y);
DUCK_NO_EFFECTS double musl_sin(double x);
DUCK_NO_EFFECTS double musl_tan(double x);
DUCK_NO_EFFECTS int musl_wcwidth(int code_point);
