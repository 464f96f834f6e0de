// Seeded families of curves, after those in the experiments of Berberich, Emeliyanenko, Kobel and Sagraloff.
#pragma once

#include <random>

#include "planarc/planarc.hpp"

namespace bench {

/// The same seed gives the same curves on every platform.
class Families {
 public:
  using P = planarc::Polynomial_2<>;

  explicit Families(std::uint64_t seed) : random_(seed) {}

  P dense(int degree, int bits) { return with_density(degree, bits, 100); }
  P sparse(int degree, int bits) { return with_density(degree, bits, 25); }

  /// f(x, y) f(x, y + 1): every critical point has another above it.
  P translated(int degree, int bits) {
    const P f = dense(degree, bits);
    P shifted;
    for (int j = f.degree_y(); j >= 0; --j) shifted = shifted * (y_ + 1) + P(P::Rows{f.rows()[j]});
    return f * shifted;
  }

  /// Where a random surface cuts the unit sphere, in stereographic coordinates.
  P sphere(int degree, int bits) {
    const P r = x_ * x_ + y_ * y_;
    P f;
    for (int k = 0; k <= degree; ++k) {
      for (int j = 0; j + k <= degree; ++j) {
        const P rest = pow(2 * y_, j) * pow(r - 1, k);
        for (int i = 0; i + j + k <= degree; ++i)
          f += integer(bits) * pow(2 * x_, i) * rest * pow(r + 1, degree - i - j - k);
      }
    }
    return f;
  }

  /// The shadow of the curve in which two random surfaces meet. One variable stands for both x and y meanwhile.
  P projected(int degree, int bits) {
    const int stride = degree * degree + 1;
    std::array<planarc::Coefficient_rows, 2> surfaces;
    for (auto& surface : surfaces) {
      for (int k = 0; k <= degree; ++k)
        surface.push_back(planarc::detail::flattened(dense(degree - k, bits).rows(), stride));
    }
    return P(planarc::detail::folded(planarc::detail::resultant(surfaces[0], surfaces[1]), stride));
  }

  /// A curve through as many random points of a grid as determine it.
  P interpolated(int degree, int bits) {
    std::vector<P> basis;
    for (int j = 0; j <= degree; ++j) {
      for (int i = 0; i + j <= degree; ++i) basis.push_back(pow(x_, i) * pow(y_, j));
    }
    const long side = std::max(1L << std::min(bits, 30), 2L * degree);
    while (basis.size() > 1) {
      const std::array<mpq_class, 2> point{below(side) - side / 2, below(side) - side / 2};
      const auto value = [&](const P& f) {
        return planarc::detail::homogeneous_value(planarc::detail::substitute_x(f.rows(), point[0]), point[1], degree);
      };
      const auto pivot = std::find_if(basis.begin(), basis.end(), [&](const P& f) { return value(f) != 0; });
      if (pivot == basis.end()) continue;
      const P leaving = *pivot;
      basis.erase(pivot);
      for (P& f : basis)
        f = P(planarc::detail::without_integer_content((f * value(leaving) - leaving * value(f)).rows()));
    }
    return basis[0];
  }

  /// T_n(x) = T_(n+1)(y), with n (n - 1) / 2 nodes on a grid.
  P chebyshev(int degree, int /*bits*/) { return chebyshev_of(x_, degree) - chebyshev_of(y_, degree + 1); }

  /// The rose r = cos(n t), with all petals through the origin.
  P rose(int petals, int /*bits*/) {
    P re = 1;
    P im;
    for (int i = 0; i < petals; ++i) im = std::exchange(re, re * x_ - im * y_) * y_ + im * x_;
    return pow(x_ * x_ + y_ * y_, petals + 1) - re * re;
  }

  /// Mignotte's polynomial in both variables, with branches very close together.
  P mignotte(int degree, int bits) {
    const P a = mpz_class((mpz_class(1) << bits) - 1);
    return pow(x_, degree) - 2 * pow(a * x_ - 1, 2) + pow(y_, degree) - 2 * pow(a * y_ - 1, 2);
  }

  P rational(int degree, int bits) { return P(P::Rows{row(degree, bits, 100), row(degree, bits, 100)}); }

  /// With its center in a square of side 2^bits, and a radius of up to 2^-shrink of that.
  P circle(int shrink, int bits) {
    const long side = 1L << std::min(bits, 60);
    const P a = x_ - below(side);
    const P b = y_ - below(side);
    return a * a + b * b - pow(P(1 + below(std::max(side >> std::min(shrink, 60), 1L))), 2);
  }

  P ellipse(int shrink, int bits) {
    const long side = 1L << std::min(bits, 60);
    const P a = x_ - below(side);
    const P b = y_ - below(side);
    const P skew = below(13) - 6;
    const P u = 4 + below(12);
    const P v = 4 + below(12);
    return u * a * a + skew * a * b + v * b * b - 10 * pow(P(1 + below(std::max(side >> std::min(shrink, 60), 1L))), 2);
  }

 private:
  long below(long bound) { return static_cast<long>(random_() % static_cast<std::uint64_t>(bound)); }

  /// Not zero.
  mpz_class integer(int bits) {
    mpz_class a;
    for (int have = 0; have < bits; have += 32)
      a = (a << std::min(32, bits - have)) + below(1L << std::min(32, bits - have));
    if (a == 0) a = 1;
    return a * (2 * below(2) - 1);
  }

  planarc::Coefficients row(int degree, int bits, int percent) {
    planarc::Coefficients coefficients(degree + 1);
    for (mpz_class& c : coefficients) {
      if (below(100) < percent) c = integer(bits);
    }
    return coefficients;
  }

  P with_density(int degree, int bits, int percent) {
    P::Rows rows;
    for (int j = 0; j <= degree; ++j) rows.push_back(row(degree - j, bits, j == degree ? 100 : percent));
    rows[0][0] = integer(bits);
    return P(rows);
  }

  static P chebyshev_of(const P& t, int n) {
    P previous = t;
    P current = 1;
    for (int i = 0; i < n; ++i) previous = std::exchange(current, 2 * t * current - previous);
    return current;
  }

  std::mt19937_64 random_;
  P x_ = P::x();
  P y_ = P::y();
};

}  // namespace bench
