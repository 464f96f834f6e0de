// Interpolation in lanes, at consecutive integers: there divided differences are plain differences.
#pragma once

#include "planarc/modular/lane_field.hpp"

namespace planarc::detail {

/// Replaces values[i] by values[i] / denominators[i], and the denominators by the 1 / i!, with a single inversion.
/// Requires: no denominator is zero, and n < p.
template <class L>
PLANARC_ALWAYS_INLINE void divide_all(const Lane_field<L>& field, L* values, L* denominators, int n) {
  L product = L::all(1);
  L factorial = L::all(1);
  for (int i = 0; i < n; ++i) {
    values[i] = field.multiply(values[i], product);
    product = field.multiply(product, denominators[i]);
    if (i > 0) factorial = field.multiply(factorial, L::all(i));
  }
  const L inverse = field.invert(field.multiply(product, factorial));
  L inverse_product = field.multiply(inverse, factorial);
  L inverse_factorial = field.multiply(inverse, product);
  for (int i = n - 1; i >= 0; --i) {
    values[i] = field.multiply(values[i], inverse_product);
    inverse_product = field.multiply(inverse_product, denominators[i]);
    denominators[i] = inverse_factorial;
    inverse_factorial = field.multiply(inverse_factorial, L::all(i));
  }
}

/// Replaces v[i] by the i-th forward difference at the first point. Four rounds share one pass over the memory.
template <class L>
PLANARC_ALWAYS_INLINE void forward_differences(const Lane_field<L>& field, L* v, int n) {
  int k = 0;
  for (; k + 4 < n; k += 4) {
    if (k % 256 == 252) poll();
    if (k % 24 == 0 && k > 0) {  // each round adds one bit to 25
      for (int i = k; i < n; ++i) v[i] = field.reduce(v[i]);
    }
    L d0 = v[k + 3];
    L d1 = d0 - v[k + 2];
    const L middle = v[k + 2] - v[k + 1];
    L d2 = d1 - middle;
    v[k + 1] = v[k + 1] - v[k];
    v[k + 2] = middle - v[k + 1];
    L d3 = v[k + 3] = d2 - v[k + 2];
    for (int i = k + 4; i < n; ++i) {
      const L e0 = v[i];
      const L e1 = e0 - d0;
      const L e2 = e1 - d1;
      const L e3 = e2 - d2;
      v[i] = e3 - d3;
      d0 = e0;
      d1 = e1;
      d2 = e2;
      d3 = e3;
    }
  }
  for (; k + 1 < n; ++k) {
    for (int i = n - 1; i > k; --i) v[i] = v[i] - v[i - 1];
  }
  for (int i = 0; i < n; ++i) v[i] = field.reduce(v[i]);
}

/// Replaces the values at first, first + 1, ... by the coefficients of the polynomial through them.
template <class L>
PLANARC_ALWAYS_INLINE void interpolate(const Lane_field<L>& field, L* v, const L* inverse_factorials, int n,
                                       int first) {
  forward_differences(field, v, n);
  for (int i = 0; i < n; ++i) v[i] = field.multiply(v[i], inverse_factorials[i]);
  // Horner's rule on the Newton form, two nodes in each pass; v[k..] holds the part already expanded.
  int k = n - 1;
  for (; k >= 2; k -= 2) {
    if (k % 256 >= 254) poll();
    const L outer = L::all(first + k - 2);
    const L inner = L::all(first + k - 1);
    const L sum = outer - -inner;
    const L product = field.multiply(outer, inner);
    v[k - 2] = field.reduce(v[k - 2].minus(outer, v[k - 1]).plus(product, v[k]));
    for (int i = k - 1; i + 2 < n; ++i) v[i] = field.reduce(v[i].minus(sum, v[i + 1]).plus(product, v[i + 2]));
    v[n - 2] = field.reduce(v[n - 2].minus(sum, v[n - 1]));
  }
  if (k == 1) {
    for (int i = 0; i + 1 < n; ++i) v[i] = field.reduce(v[i].minus(L::all(first), v[i + 1]));
  }
}

}  // namespace planarc::detail
