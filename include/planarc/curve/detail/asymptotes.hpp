// The lines y = m x + b that arcs approach as x runs off to the left or right.
//
// The slope m is a root of the terms of the highest degree, and b is a root of the leading coefficient of
// f(x, m x + b) in x. A root need not have a real arc. So fence the candidates in between parallel lines, go out
// beyond every point at which the curve crosses a fence, and count the arcs in each strip.
#pragma once

#include "planarc/curve/detail/curve.hpp"

namespace planarc::detail {

struct Asymptotic_line {
  Real slope;
  Real intercept;
  Sides arcs{};  ///< not counting the line itself
  bool is_part_of_curve = false;
};

/// f_xx f_y^2 - 2 f_xy f_x f_y + f_yy f_x^2.
inline Poly2 curvature_polynomial(const Poly2& f) {
  const Poly2 f_x = derivative_x(f);
  const Poly2 f_y = derivative_y(f);
  const auto along_curve = [&](const Poly2& p) {
    Poly2 change = multiply(derivative_x(p), f_y);
    add_to(change, multiply(derivative_y(p), f_x), -1);
    return change;
  };
  Poly2 curvature = multiply(along_curve(f_x), f_y);
  add_to(curvature, multiply(along_curve(f_y), f_x), -1);
  return curvature;
}

/// The product of the factors of f that are lines, over the complex numbers: those on which the curvature vanishes.
/// Requires: f is square-free and has no vertical line.
inline Poly2 straight_part(const Poly2& f) {
  const Poly2 curvature = curvature_polynomial(f);
  return curvature.empty() ? f : gcd_in_y(f, curvature);
}

class Asymptote_finder {
 public:
  /// The curve must outlive this object.
  explicit Asymptote_finder(const Curve& curve) : curve_(curve), forms_(total_degree(curve.f()) + 1) {
    const Poly2& f = curve.f();
    for (int j = 0; j < count(f); ++j) {
      for (int i = 0; i < count(f[j]); ++i) {
        if (is_zero(f[j][i])) continue;
        Poly& form = forms_[last_index(forms_) - i - j];
        form.resize(j + 1);
        form[j] = f[j][i];
      }
    }
  }

  /// Ordered by slope, then intercept.
  std::vector<Asymptotic_line> find() const {
    std::vector<Asymptotic_line> lines;
    if (curve_.arc_counts().front() + curve_.arc_counts().back() == 0) return lines;
    const Root_set slopes(forms_[0]);
    for (int i = 0; i < count(slopes.roots); ++i) {
      poll();
      if (slopes.multiplicity(i) > 1 || !add_single(slopes.roots[i], lines))
        add_parallels(slopes.roots[i], slopes.multiplicity(i), lines);
    }
    return lines;
  }

 private:
  /// The leading coefficient of f(x, m x + b) in x, with m in the place of x and b in that of y.
  Poly2 leading_coefficient(const Real& m, int multiplicity) const {
    int order = multiplicity;
    for (int k = 1; k < order; ++k) {
      if (!forms_[k].empty()) order = std::min(order, k + order_at(forms_[k], m));
    }
    Poly2 lead;
    for (int t = 0; t <= order; ++t) {
      Poly& row = lead.emplace_back();
      for (int i = t; i < count(forms_[order - t]); ++i) {
        mpz_bin_uiui(row.emplace_back().get_mpz_t(), i, t);
        row.back() *= forms_[order - t][i];
      }
    }
    trim(lead);
    return lead;
  }

  /// The distinct real roots of lead(m, .), which is not zero.
  static std::vector<Real> intercepts(const Poly2& lead, const Real& m) {
    const int n = fiber_degree(lead, m);
    if (n < 1) return {};
    if (const std::optional<mpq_class> exact = small_rational(m)) return Root_set(substitute_x(lead, *exact)).roots;
    const Shared_curve reduced = share(split_curve(lead).rest);
    if (n == 1) return regular_fiber(reduced, m, 1);
    const Curve helper(reduced);
    return helper.ordinates(m, helper.slot_of(m));
  }

  /// The filter for a simple root m. False if the line may be part of the curve.
  ///
  /// The projective curve is smooth at that point, and crosses the line at infinity. So it has one branch there, which
  /// is real, and whose halves run off to the left and to the right along its tangent.
  bool add_single(const Real& m, std::vector<Asymptotic_line>& lines) const {
    const Real b = regular_fiber(tangents_.get([&] { return tangent_equation(); }), m, 1).at(0);
    if (may_lie_on_curve(m, b)) return false;
    lines.push_back({m, b, {1, 1}, false});
    return true;
  }

  /// `leading_coefficient` for all simple roots. Its content divides the derivative, and so vanishes at none of them.
  Shared_curve tangent_equation() const { return share(split_curve({forms_[1], derivative(forms_[0])}).rest); }

  void add_parallels(const Real& m, int multiplicity, std::vector<Asymptotic_line>& lines) const {
    const Poly2 lead = leading_coefficient(m, multiplicity);
    const std::vector<Real> bs = intercepts(lead, m);
    const int n = count(bs);
    if (n == 0) return;
    const int events = count(curve_.events());
    int64 reach = std::max({curve_.sample(0).magnitude(), curve_.sample(events).magnitude(), int64{0}});
    std::vector<Dyadic> fences;
    for (int i = 0; i <= n; ++i) {
      fences.push_back(short_number_between({i > 0 ? bs[i - 1].get() : nullptr}, {i < n ? bs[i].get() : nullptr}));
      reach = std::max(reach, last_crossing(lead, m, fences.back()));
    }

    const Dyadic far = Dyadic::power_of_two(reach);
    std::vector<Sides> arcs(n + 2);
    for (const int side : {0, 1}) {
      const Dyadic x = side == 0 ? -far : far;
      int strip = 0;
      for (const Real& y : curve_.ordinates(make_rational(x.to_rational()), 2 * events * side)) {
        const auto clearance = [&](int64 precision) {
          return to_big_ball(y, precision) - height(m, fences[strip], x, precision);
        };
        while (strip <= n && nonzero_value(clearance).sign() > 0) ++strip;
        ++arcs[strip][side];
      }
    }
    for (int i = 0; i < n; ++i) {
      const auto [left, right] = arcs[i + 1];
      const bool is_part = left > 0 && right > 0 && may_lie_on_curve(m, bs[i]) &&
                           straight_sign(m, fences[i], far) != straight_sign(m, fences[i + 1], far);
      const int own = static_cast<int>(is_part);
      if (left + right > 0) lines.push_back({m, bs[i], {left - own, right - own}, is_part});
    }
  }

  static Big_ball height(const Real& m, const Dyadic& fence, const Dyadic& x, int64 precision) {
    return to_big_ball(m, precision) * Big_ball(x, precision) + Big_ball(fence, precision);
  }

  /// The curve meets the fence only where |x| is less than this power of two, by Cauchy's bound.
  int64 last_crossing(const Poly2& lead, const Real& m, const Dyadic& fence) const {
    const Big_ball top = nonzero_value(
        [&](int64 precision) { return evaluate(lead, to_big_ball(m, precision), Big_ball(fence, precision)); });
    const Magnitude all =
        bound_on_polydisc(curve_.f(), Magnitude(1), to_big_ball(m, first_precision).above() + Magnitude::above(fence));
    return (Magnitude(1) + all / top.below()).exponent();
  }

  /// A filter: one point of the line that is visibly off the curve settles it.
  bool may_lie_on_curve(const Real& m, const Real& b) const {
    const Ball rough = Ball::constant(0.73);
    if (curve_.polynomial()->jet(rough, Ball(m->bounds()) * rough + Ball(b->bounds())).value.sign() != 0) return false;
    const int64 precision = next_precision(first_precision);
    const Big_ball x = Big_ball(precision).constant(0.73);
    return evaluate(curve_.f(), x, to_big_ball(m, precision) * x + to_big_ball(b, precision)).sign() == 0;
  }

  /// Out here the only line that can lie in a strip is its candidate, so this sign changes across the strip if it does.
  int straight_sign(const Real& m, const Dyadic& fence, const Dyadic& x) const {
    const Poly2& straight = straight_.get([&] { return straight_part(curve_.f()); });
    return nonzero_value([&](int64 precision) {
             return evaluate(straight, Big_ball(x, precision), height(m, fence, x, precision));
           })
        .sign();
  }

  const Curve& curve_;
  std::vector<Poly> forms_;  // entry k: the terms whose degree is k below the highest, at (1, m)
  Lazy<Poly2> straight_;
  Lazy<Shared_curve> tangents_;
};

PLANARC_DOOR
std::vector<Asymptotic_line> find_asymptotes(const Curve& curve) { return Asymptote_finder(curve).find(); }
PLANARC_COMPILED(curve, std::vector<Asymptotic_line> find_asymptotes<>(const Curve&));

}  // namespace planarc::detail
