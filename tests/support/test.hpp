#pragma once

#include <cstdlib>
#include <map>
#include <set>
#include <sstream>

#include "own_answers.hpp"
#include "planarc/backend/detail/small_gcd.hpp"
#include "planarc/backend/detail/small_resultant.hpp"
#include "planarc/curve/detail/analysis.hpp"
#include "planarc/curve/detail/asymptotes.hpp"
#include "planarc/polynomial/detail/power.hpp"
#include "planarc/roots/detail/rational_roots.hpp"
#include "planarc/solve/detail/solver.hpp"
#include "support/degenerate.hpp"

#ifdef PLANARC_CATCH_3
#include <catch2/catch_all.hpp>
#else
#include <catch2/catch.hpp>
#endif

using namespace planarc;          // NOLINT(google-global-names-in-headers)
using namespace planarc::detail;  // NOLINT(google-global-names-in-headers)
using test::P;

namespace test {

inline long setting(const char* name) {
  const char* value = std::getenv(name);
  return value != nullptr ? std::atol(value) : 1;
}

/// PLANARC_TEST_MULTIPLIER lengthens the seeded tests, and PLANARC_TEST_SEED varies them.
inline int rounds(int usual) { return usual * static_cast<int>(setting("PLANARC_TEST_MULTIPLIER")); }
inline std::uint64_t seed() { return setting("PLANARC_TEST_SEED"); }

/// Restores the floating-point environment. MinGW's <cfenv> leaves out the SSE unit, so that takes both guards.
struct Environment_keeper {
  Rounding_guard native;
  Portable_rounding_guard portable;
};

inline Poly2 rows(const std::string& text) { return parse(text).rows(); }
inline Poly in_x(const std::string& text) { return rows(text).at(0); }
inline Algebraic_real root(const std::string& text, int index) {
  return real_roots(Polynomial_1<>(in_x(text))).at(index).value;
}
inline std::string topology(const P& f, const Options& chosen = {}) {
  return bench::answer_of(Curve_analysis(f, chosen));
}

inline bool contains(const Dyadic_interval& range, const mpq_class& value) {
  return range.lo.to_rational() <= value && value <= range.hi.to_rational();
}
inline bool contains(const std::string& text, const std::string& part) { return text.find(part) != std::string::npos; }

/// The message of the exception that `work` throws.
template <class Error>
std::string message_of(const std::function<void()>& work) {
  try {
    work();
  } catch (const Error& error) {
    return error.what();
  }
  return "nothing was thrown";
}

inline auto no_failures() {
  static const std::vector<std::string> none;
  return Catch::Matchers::Equals(none);
}

inline std::string listed(const std::vector<P>& curves) {
  std::string text;
  for (const P& f : curves) text += to_string(f) + "; ";
  return text;
}

}  // namespace test
