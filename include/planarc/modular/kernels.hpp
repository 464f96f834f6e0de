// The work for one group of primes, written once over a lane type.
#pragma once

#include "planarc/modular/lane_euclid.hpp"
#include "planarc/modular/lane_interpolation.hpp"
#include "planarc/polynomial/bivariate.hpp"

namespace planarc::detail {

/// The nonzero terms of a polynomial in x and y, row after row.
struct Term_list {
  std::vector<const mpz_class*> coefficients;
  std::vector<int> exponents;  ///< of x
  std::vector<int> row_ends;

  explicit Term_list(const Poly2& f) {
    for (const Poly& row : f) {
      for (int i = 0; i < count(row); ++i) {
        if (is_zero(row[i])) continue;
        coefficients.push_back(&row[i]);
        exponents.push_back(i);
      }
      row_ends.push_back(count(exponents));
    }
  }
};

/// res(f, g; y), to be found from `points` values. It borrows the coefficients of f and g.
struct Resultant_job {
  Term_list f;
  Term_list g;
  bool g_is_derivative;  ///< then its values follow from those of f
  int x_degree;
  long limbs;
  int points;

  Resultant_job(const Poly2& first, const Poly2& second, int degree_bound)
      : f(first),
        g(second),
        g_is_derivative(count(first) == count(second) + 1 && derivative_y(first) == second),
        x_degree(std::max(degree_x(first), degree_x(second))),
        limbs(std::max(bit_length(first), bit_length(second)) / 64 + 1),
        points(degree_bound + 1) {}
};

template <class L>
PLANARC_ALWAYS_INLINE void evaluate_rows(const Lane_field<L>& field, const Term_list& terms, const L* coefficients,
                                         const L* powers, L* values) {
  const int* exponents = terms.exponents.data();
  int t = 0;
  for (const int end : terms.row_ends) {
    L sum = L::all(0);
    while (t < end) {
      for (const int last = std::min(end, t + products_per_reduction); t < last; ++t) {
        sum = sum.plus(coefficients[t], powers[exponents[t]]);
      }
      sum = field.reduce(sum);
    }
    *values++ = sum;
  }
}

/// Writes coefficient i of the resultant modulo primes[k] to out[i * stride + k].
template <class L>
PLANARC_ALWAYS_INLINE void resultant_kernel(const Resultant_job& job, const Residue* primes, Residue* out,
                                            long stride) {
  const Lane_field<L> field = Lane_field<L>::of(primes);
  const int m = degree(job.f.row_ends);
  const int n = degree(job.g.row_ends);
  const int rows = m + n + 2;
  const long terms = count(job.f.exponents) + count(job.g.exponents);
  const Lane_buffer<L> buffer(terms + 2L * rows + 2L * job.points + job.x_degree + 2 + field.power_count(job.limbs));
  L* const f = buffer.data();
  L* const g = f + count(job.f.exponents);
  L* const at_point = f + terms;
  L* const work = at_point + rows;
  L* const values = work + rows;
  L* const denominators = values + job.points;
  L* const powers = denominators + job.points;
  L* const radix = powers + job.x_degree + 2;

  field.fill_powers(radix, job.limbs);
  for (int t = 0; t < count(job.f.exponents); ++t) f[t] = field.residue(*job.f.coefficients[t], radix);
  for (int t = 0; !job.g_is_derivative && t < count(job.g.exponents); ++t) {
    g[t] = field.residue(*job.g.coefficients[t], radix);
  }

  constexpr int first_point = 1;
  for (int i = 0; i < job.points; ++i) {
    if (i % 32 == 31 || rows > 256) poll();
    powers[0] = L::all(1);
    powers[1] = L::all(first_point + i);
    for (int k = 2; k <= job.x_degree; ++k) powers[k] = field.multiply(powers[k / 2], powers[k - k / 2]);
    evaluate_rows(field, job.f, f, powers, at_point);
    if (job.g_is_derivative) {
      for (int j = 1; j <= m; ++j) at_point[m + j] = field.multiply(at_point[j], L::all(j));
    } else {
      evaluate_rows(field, job.g, g, powers, at_point + m + 1);
    }
    // The first round takes all lanes. Each irregular one is then redone with its prime in every lane.
    unsigned pending = 0;
    for (int lane = -1;; lane = __builtin_ctz(pending), pending &= pending - 1) {
      for (int j = 0; j < rows; ++j) work[j] = lane < 0 ? at_point[j] : L::all(at_point[j].get(lane));
      const Lane_field<L> chosen = lane < 0 ? field : Lane_field<L>(L::all(primes[lane]));
      const Lane_fraction<L> value = lane_resultant(chosen, work, m, work + m + 1, n);
      if (lane < 0) {
        values[i] = value.numerator;
        denominators[i] = value.denominator;
        pending = value.irregular;
      } else {
        values[i].set(lane, value.numerator.get(0));
        denominators[i].set(lane, value.denominator.get(0));
      }
      if (pending == 0) break;
    }
  }
  divide_all(field, values, denominators, job.points);
  interpolate(field, values, denominators, job.points, first_point);
  for (int i = 0; i < job.points; ++i) field.store(values[i], out + i * stride);
}

/// Images of gcd(a, b) modulo one group of primes.
struct Gcd_images {
  std::vector<Residue> primes;  ///< one for each lane
  int degree = 0;               ///< at least the degree of the gcd over the integers, if any lane is regular
  unsigned irregular = 0;       ///< lanes to ignore
  /// Coefficient i in lane k is at i * lanes + k. It is the monic gcd, or the monic a / gcd if `is_cofactor`.
  std::vector<Residue> residues;
  bool is_cofactor = false;  ///< chosen when that has the lower degree
};

/// Requires: deg a >= deg b >= 1.
template <class L>
PLANARC_ALWAYS_INLINE void gcd_kernel(const Poly& a, const Poly& b, const Residue* primes, Gcd_images& out) {
  const Lane_field<L> field = Lane_field<L>::of(primes);
  const long limbs = std::max(bit_length(a), bit_length(b)) / 64 + 1;
  const int m = degree(a);
  const Lane_buffer<L> buffer(2L * count(a) + count(b) + field.power_count(limbs));
  L* const original = buffer.data();
  L* gcd = original + count(a);
  L* const second = gcd + count(a);
  L* const radix = second + count(b);
  field.fill_powers(radix, limbs);
  for (int i = 0; i < count(a); ++i) gcd[i] = original[i] = field.residue(a[i], radix);
  for (int i = 0; i < count(b); ++i) second[i] = field.residue(b[i], radix);

  out.primes.assign(primes, primes + L::size);
  out.irregular = original[m].zero_mask();
  if (out.irregular == field.every_lane) return;
  const int n = out.degree = lane_gcd(field, gcd, m, second, degree(b), out.irregular);
  if (n == 0) return;
  out.is_cofactor = m - n < n;
  L* image = gcd;
  int size = n + 1;
  for (bool again = out.is_cofactor;; again = false) {
    const L inverse = field.invert(image[size - 1]);
    for (int i = 0; i < size; ++i) image[i] = field.multiply(image[i], inverse);
    if (!again) break;
    lane_quotient(field, original, m, gcd, n);
    image = original + n;
    size = m - n + 1;
  }
  out.residues.resize(static_cast<std::size_t>(size) * L::size);
  for (long i = 0; i < size; ++i) field.store(image[i], &out.residues[i * L::size]);
}

}  // namespace planarc::detail
