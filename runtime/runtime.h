// The whole runtime, for use from C++.
#pragma once

#include "runtime/text/text.h"

extern "C" {
#include "runtime/core/array.h"
#include "runtime/core/checks.h"
#include "runtime/core/input.h"
#include "runtime/core/memory.h"
#include "runtime/core/output.h"
#include "runtime/core/run.h"
#include "runtime/drawing/plots.h"
#include "runtime/drawing/turtle.h"
#include "runtime/maths/elementary.h"
#include "runtime/maths/random.h"
#include "runtime/maths/statistics.h"
#include "runtime/system/stack.h"
}
