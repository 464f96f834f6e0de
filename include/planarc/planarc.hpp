// Everything but the opt-in headers: other integer types, other back-ends, conformance suites and the CGAL adapters.
#pragma once

#include "planarc/arrangement/arrangement.hpp"
#include "planarc/arrangement/curve_pair_analysis.hpp"
#include "planarc/curve/curve_analysis.hpp"
#include "planarc/curve/solve.hpp"
#include "planarc/io/graphml.hpp"
#include "planarc/io/parse.hpp"
#include "planarc/io/svg.hpp"
#include "planarc/roots/aberth_certifier.hpp"
