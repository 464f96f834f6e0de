// Which solutions of a system have a rational y, however long its denominator.
#pragma once

#include "planarc/roots/approximation.hpp"
#include "planarc/roots/real_roots.hpp"

namespace planarc::detail {

/// Shares the work among the solutions, and does as little of the second projection as it can.
class Rational_ordinates {
 public:
  /// Requires: f and g are coprime.
  Rational_ordinates(const Poly2& f, const Poly2& g) : f_(transposed(f)), g_(transposed(g)) {}

  /// y as a fraction, if it is rational. Requires: it belongs to a solution.
  std::optional<mpq_class> value(const Real& y) const {
    if (y->polynomial()) return as_rational(y);
    if (std::optional<mpq_class> small = small_rational(y)) return small;
    for (const Real& candidate : candidates()) {
      if (compare_bounds(candidate, y) != 0) continue;
      std::optional<mpq_class> exact = as_rational(candidate);
      if (exact && y->equals(*exact)) return exact;
    }
    return std::nullopt;
  }

 private:
  const std::vector<Real>& candidates() const {
    return candidates_.get([&] {
      if (!may_have_rational_x(f_, g_)) return std::vector<Real>();
      Factorization factors = square_free_factors(resultant(f_, g_));
      std::erase_if(factors, [](const Factor& factor) { return !may_have_rational_root(factor.base); });
      return Root_set(std::move(factors)).roots;
    });
  }

  Poly2 f_;
  Poly2 g_;
  Lazy<std::vector<Real>> candidates_;
};

}  // namespace planarc::detail
