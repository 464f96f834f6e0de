// Division-free Euclid in lanes: resultants and gcds of polynomials in one variable.
#pragma once

#include <utility>

#include "planarc/modular/lane_field.hpp"

namespace planarc::detail {

/// Replaces a, of formal degree m >= n, by a pseudo-remainder modulo b of one or two degrees less.
/// Returns the power of lc(b) by which a was multiplied.
template <class L>
PLANARC_ALWAYS_INLINE L reduce_by(const Lane_field<L>& field, L* a, int& m, const L* b, int n) {
  const L lead = b[n];
  const L top = a[m];
  if (m == n) {
    for (int i = 0; i < n; ++i) a[i] = field.reduce((lead * a[i]).minus(top, b[i]));
    m -= 1;
    return lead;
  }
  const L square = field.multiply(lead, lead);
  const L high = field.multiply(lead, top);
  const L low = field.reduce((lead * a[m - 1]).minus(top, b[n - 1]));
  const int shift = m - n - 1;
  for (int i = 0; i < shift; ++i) a[i] = field.multiply(square, a[i]);
  L* target = a + shift;
  target[0] = field.reduce((square * target[0]).minus(low, b[0]));
  for (int i = 1; i < n; ++i) target[i] = field.reduce((square * target[i]).minus(low, b[i]).minus(high, b[i - 1]));
  m -= 2;
  return square;
}

template <class L>
struct Lane_fraction {
  L numerator;
  L denominator;
  unsigned irregular;  ///< lanes whose degree sequence differs from the others'; their result is void
};

/// The Sylvester determinant for the formal degrees m and n, so vanishing leading coefficients need no care outside.
/// Destroys a and b.
template <class L>
PLANARC_ALWAYS_INLINE Lane_fraction<L> lane_resultant(const Lane_field<L>& field, L* a, int m, L* b, int n) {
  Lane_fraction<L> result{L::all(1), L::all(1), 0};
  // Scaling a by c scales the determinant by c^n, and dropping its top term takes out one lc(b). The remaining
  // c^(n-1) is gathered by multiplying the denominator by all such c so far whenever the lower degree falls.
  L scale = L::all(1);
  bool negative = false;
  for (int lower = std::min(m, n);;) {
    if (m < n) {
      std::swap(a, b);
      std::swap(m, n);
      negative ^= (m & n & 1) != 0;
    }
    for (; lower > std::max(n, 1); --lower) result.denominator = field.multiply(result.denominator, scale);
    if (n == 0) break;
    const unsigned zeros = b[n].zero_mask();
    if ((zeros | result.irregular) == Lane_field<L>::every_lane) {
      result.numerator = field.multiply(result.numerator, a[m]);
      --n;
      continue;
    }
    result.irregular |= zeros;
    negative ^= m == n && n % 2 != 0;
    scale = field.multiply(scale, reduce_by(field, a, m, b, n));
  }
  for (int i = 0; i < m; ++i) result.numerator = field.multiply(result.numerator, b[0]);
  if (negative) result.numerator = -result.numerator;
  return result;
}

/// Leaves a multiple of the gcd in `a`, and returns its degree. Adds to `irregular` the lanes that lose a leading
/// coefficient which the others keep. Requires: m >= n, and a[m] is not zero in the regular lanes.
template <class L>
PLANARC_ALWAYS_INLINE int lane_gcd(const Lane_field<L>& field, L*& a, int m, L* b, int n, unsigned& irregular) {
  while (n >= 0) {
    const unsigned zeros = b[n].zero_mask();
    if ((zeros | irregular) == Lane_field<L>::every_lane) {
      --n;
      continue;
    }
    irregular |= zeros;
    if (n % 64 == 63) poll();
    if (n == 0) return 0;
    while (m >= n) reduce_by(field, a, m, b, n);
    std::swap(a, b);
    std::swap(m, n);
  }
  return m;
}

/// Replaces a[n..m] by the quotient of a by the monic b, ignoring the remainder.
template <class L>
PLANARC_ALWAYS_INLINE void lane_quotient(const Lane_field<L>& field, L* a, int m, const L* b, int n) {
  for (int i = m - 1; i >= n; --i) {
    L sum = a[i];
    const int terms = std::min(n, m - i);
    for (int j = 1; j <= terms;) {
      for (const int last = std::min(terms, j + products_per_reduction - 1); j <= last; ++j) {
        sum = sum.minus(a[i + j], b[n - j]);
      }
      sum = field.reduce(sum);
    }
    a[i] = sum;
  }
}

}  // namespace planarc::detail
