// Proven bounds on the size of a resultant.
#pragma once

#include <cmath>
#include <string>

#include "planarc/modular/primes.hpp"
#include "planarc/polynomial/evaluation.hpp"

namespace planarc::detail {

struct Resultant_size {
  int degree = 0;
  long bits = 0;  ///< every coefficient is less than 2^bits in absolute value
};

/// The squared length of a Sylvester row of f, each entry replaced by the sum of its absolute coefficients.
inline Magnitude squared_row_norm(const Poly2& f) {
  Magnitude sum;
  for (const Poly& row : f) {
    const Magnitude norm = bound_on_disc(row, Magnitude(1));
    sum = sum + norm * norm;
  }
  return sum;
}

/// Goldstein and Graham's bound on the coefficients of res(f, g; y), and a bound on its degree.
/// Throws `Limit_error` if the result may not fit the limits. Requires: neither is zero.
inline Resultant_size resultant_size(const Poly2& f, const Poly2& g) {
  const long m = degree(f);
  const long n = degree(g);
  const long by_rows = n * degree_x(f) + m * degree_x(g);
  const long by_total_degree = n * total_degree(f) + m * total_degree(g) - m * n;
  const long degree_bound = std::min(by_rows, by_total_degree);

  Magnitude square(1);
  const Magnitude f_norm = squared_row_norm(f);
  const Magnitude g_norm = squared_row_norm(g);
  for (long i = 0; i < m + n; ++i) square = square * (i < n ? f_norm : g_norm);
  const long bits = square.exponent() / 2 + 1;

  const double bytes = static_cast<double>(degree_bound + 1) * static_cast<double>(bits) / 8;
  if (bytes > static_cast<double>(options().limits.resultant_bytes) || degree_bound + 2 >= prime_floor) {
    throw Limit_error("a resultant of degree " + std::to_string(degree_bound) + " with " + std::to_string(bits) +
                      "-bit coefficients exceeds the limit of " + std::to_string(options().limits.resultant_bytes) +
                      " bytes on its size");
  }
  return {static_cast<int>(degree_bound), bits};
}

}  // namespace planarc::detail
