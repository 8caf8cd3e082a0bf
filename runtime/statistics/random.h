// These built-ins draw at random. DUCK_SEED in the environment makes the draws repeatable.
#pragma once

#include "runtime/core/site.h"

double duck_uniform(DuckSite site, double low, double high);
double duck_normal(DuckSite site, double mean, double deviation);
double duck_poisson(DuckSite site, double rate);
double duck_exponential(DuckSite site, double mean);
double duck_geometric(DuckSite site, double probability);
