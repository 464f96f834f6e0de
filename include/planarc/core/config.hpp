// The release number, and the compiler settings that the proofs cannot survive.
#pragma once

#include <cfloat>
#include <cstdint>
#include <limits>
#include <string_view>

#if defined(__FAST_MATH__) || defined(__ASSOCIATIVE_MATH__) || (defined(__FINITE_MATH_ONLY__) && __FINITE_MATH_ONLY__)
#error "planarc needs IEEE arithmetic: compile this file without -ffast-math, -Ofast or their parts"
#endif
#if FLT_EVAL_METHOD != 0
#error "planarc needs doubles without excess precision: on x86 use -mfpmath=sse"
#endif

static_assert(std::numeric_limits<double>::is_iec559, "planarc needs IEEE doubles");
static_assert(sizeof(void*) == 8, "planarc needs a 64-bit platform");

#define PLANARC_ALWAYS_INLINE __attribute__((always_inline)) inline

// The doors to the heavy code are function templates with nothing to choose, so that a program which links
// planarc::precompiled can declare them extern and skip compiling what lies behind them. That library has one unit for
// each layer, which defines PLANARC_BUILDING_<layer> as "~," and so shifts the word `extern` out of its own doors.
#define PLANARC_DOOR template <class = void>
#ifdef PLANARC_PRECOMPILED
#define PLANARC_SECOND(first, second, ...) second
#define PLANARC_SECOND_OF(...) PLANARC_SECOND(__VA_ARGS__)
#define PLANARC_COMPILED(layer, ...) PLANARC_SECOND_OF(PLANARC_BUILDING_##layer, extern, ~) template __VA_ARGS__
#else
#define PLANARC_COMPILED(layer, ...) static_assert(true)
#endif

// A header that must stay light only declares its functions. They are defined, with this mark, in a *_impl.hpp, which
// it includes at its end unless PLANARC_PRECOMPILED is defined. Nothing else includes such a file.
#ifdef PLANARC_PRECOMPILED
#define PLANARC_DEFINE
#else
#define PLANARC_DEFINE inline
#endif

namespace planarc {

inline constexpr std::string_view version = "0.2.0";

namespace detail {

/// Counts of bits and exponents, whatever the width of `long`.
using int64 = std::int64_t;

/// The size of a container as a signed number; degrees and indices are signed throughout.
template <class Container>
constexpr int count(const Container& items) {
  return static_cast<int>(items.size());
}

}  // namespace detail
}  // namespace planarc
