// This header declares the whole runtime for use from C++.
#pragma once

#include "runtime/text/text.h"

extern "C" {
#include "runtime/core/array.h"
#include "runtime/core/checks.h"
#include "runtime/core/input.h"
#include "runtime/core/interrupts.h"
#include "runtime/core/memory.h"
#include "runtime/core/output.h"
#include "runtime/core/run.h"
#include "runtime/core/set_run.h"
#include "runtime/statistics/elementary.h"
#include "runtime/statistics/plots.h"
#include "runtime/statistics/random.h"
#include "runtime/statistics/reading.h"
#include "runtime/statistics/statistics.h"
#include "runtime/turtle/turtle.h"
}
