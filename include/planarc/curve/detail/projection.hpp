// The projection phase: the x-values at which a curve's fiber can change.
#pragma once

#include "planarc/solve/detail/chained_ordinate.hpp"
#include "planarc/solve/detail/ordinate_equality.hpp"

namespace planarc::detail {

/// The factors of res(f, f_y; y). Requires: f is square-free, has no vertical line, and involves y.
inline Factorization discriminant_factors(const Poly2& f) {
  const int stride = exponent_stride(f);
  if (stride == 1) {
    // With horizontal lines, f = l(y) g. The resultant is res(g, g_y) res(g, l)^2 up to a constant.
    const Poly2 mirrored = transposed(f);
    const Poly l = content_in_y(mirrored);
    if (degree(l) < 1 || degree(l) == degree(f)) return square_free_factors(resultant(f, derivative_y(f)));
    const Poly2 g = transposed(primitive_in_y(mirrored, l));
    Factorization factors = discriminant_factors(g);
    multiply_factors(factors, resultant(g, transposed({l})), 2);
    return factors;
  }
  // For f = h(x, y^k) the resultant is h(x, 0)^(k-1) res(h, h_y)^k up to a constant; the parts are far smaller.
  const Poly2 h = deflated(f, stride);
  Factorization factors = discriminant_factors(h);
  for (Factor& factor : factors) factor.multiplicity *= stride;
  multiply_factors(factors, h[0], stride - 1);
  return factors;
}

/// Those outside `within` may be left out.
PLANARC_DOOR
Root_set critical_values(const Poly2& f, const Dyadic_interval* within = nullptr) {
  if (degree(f) < 1) return {};
  if (degree(f) == 1) return Root_set(f[1], within);
  const Poly2 f_y = derivative_y(f);
  if (std::optional<Root_set> found = truncated_roots(f, f_y, within)) return std::move(*found);
  if (degree(f) <= 6 && total_degree(f) <= 6) return Root_set(resultant(f, f_y), within);
  return Root_set(discriminant_factors(f), within);
}
PLANARC_COMPILED(curve, Root_set critical_values<>(const Poly2&, const Dyadic_interval*));

/// What the projection knows of one fiber.
struct Critical_value {
  Real x;
  int part = -1;   ///< of the `Root_set`, or -1 if x is not a critical value
  int degree = 0;  ///< of f(x, .)
  int order = 0;   ///< of the discriminant res(f, f_y) / lc(f) at x
};

inline Critical_value describe_root(const Poly2& f, const Root_set& critical, int root) {
  const Real& x = critical.roots[root];
  const int lead_order = order_at(f.back(), x);
  return {x, critical.part_of[root], lead_order == 0 ? degree(f) : fiber_degree(f, x),
          critical.multiplicity(root) - lead_order};
}

/// The real roots of f(x, .), ascending, with their multiplicities.
struct Fiber {
  std::vector<Real> ys;
  std::vector<int> multiplicities;

  static Fiber of_simple_roots(std::vector<Real> roots) {
    std::vector<int> ones(roots.size(), 1);
    return {std::move(roots), std::move(ones)};
  }

  /// Requires: f has no vertical line, so that f(x, .) is not zero.
  static Fiber over_fraction(const Poly2& f, const mpq_class& x) {
    const Root_set found(substitute_x(f, x));
    Fiber fiber{found.roots, {}};
    for (int i = 0; i < count(found.roots); ++i) fiber.multiplicities.push_back(found.multiplicity(i));
    return fiber;
  }
};

/// The real roots of f(x, .). Requires: it is square-free and has the given degree.
PLANARC_DOOR
std::vector<Real> regular_fiber(const Shared_curve& f, const Real& x, int degree) {
  if (degree < 1) return {};
  const Shared_stream stream = make_stream(f, x, [degree](Big_balls p) { return truncated(std::move(p), degree); });
  const auto brackets = isolate_in_doubles(truncated(f->fiber(Ball(x->bounds())), degree));
  std::vector<Real> ys = brackets ? make_nodes<Ordinate_node>(stream, *brackets) : isolate_ordinates(stream);
  if (x->provenance().x != nullptr) {
    for (Real& y : ys) y = std::make_shared<Chained_ordinate_node>(std::move(y));
  }
  return ys;
}
PLANARC_COMPILED(curve, std::vector<Real> regular_fiber<>(const Shared_curve&, const Real&, int));

}  // namespace planarc::detail
