// Exact points on strands, and whether a point lies on one.
#pragma once

#include "planarc/arrangement/detail/conic_carrier.hpp"
#include "planarc/path/detail/parametrization.hpp"
#include "planarc/path/detail/rough_strand.hpp"

namespace planarc::detail {

/// The sign of a - b, without the enclosures that `compare` tries first, if both are fractions.
inline int compare_values(const Real& a, const Real& b) {
  if (a->rational() == nullptr || b->rational() == nullptr) return compare(a, b);
  const int order = cmp(*a->rational(), *b->rational());
  return static_cast<int>(order > 0) - static_cast<int>(order < 0);
}

/// Requires: the strand is not vertical, and x lies strictly between its ends.
PLANARC_DOOR
Exact_point point_over(const Strand& strand, const Real& x) {
  const Carrier& carrier = *strand.carrier;
  if (carrier.is_implicit()) return {x, curve_of(carrier).ordinate(strand.index, x)};
  if (carrier.is_straight() && x->rational() != nullptr) {
    const Exact_line& line = line_of(carrier);
    return {x, make_rational(line.slope * *x->rational() + line.intercept)};
  }
  const Real t = parameter_over(strand, x);
  return {x, image(parametrization_of(carrier).coordinates[1], t), &carrier, t};
}
PLANARC_COMPILED(arrangement, Exact_point point_over<>(const Strand&, const Real&));

/// A square-free polynomial that vanishes on the carrier. Requires: that is not vertical.
inline const Poly2& equation_of(const Carrier& carrier) {
  return carrier.is_implicit() ? curve_of(carrier).f() : implicit_equation(carrier);
}

/// True proves that f(x, .) has at most one root in the convex hull of the two ranges: f_y does not vanish there.
inline bool holds_one_root(const Poly2& f_y, const Dyadic_interval& x, const Dyadic_interval& a,
                           const Dyadic_interval& b, int64 precision) {
  const Dyadic_interval both{std::min(a.lo, b.lo), std::max(a.hi, b.hi)};
  return evaluate(f_y, Big_ball(x, precision), Big_ball(both, precision)).sign() != 0;
}

/// The sign of p.y less the height of the strand at p.x. Requires: p.x lies strictly between the ends of the strand,
/// and p lies on the curve `equation_of` its carrier, of which the strand may be any branch.
///
/// If the strand's point over p.x is regular, narrowing either separates the two, or shows that they are the one root
/// of the fiber there. Inside a strand x' is not zero, so f_y vanishes only in singular points: an implicit strand has
/// none, and a parametric one has those that `landings` finds on its own equation.
inline int side_on_curve(const Exact_point& p, const Strand& strand) {
  const Poly2& f = equation_of(*strand.carrier);
  if (degree(f) == 1) return 0;
  const Poly2 f_y = derivative_y(f);
  const Interval& x = p.x->bounds();
  const Interval& y = p.y->bounds();
  const Interval rough = rough_height(strand, x);
  if (!rough.overlaps(y)) return y.lo > rough.hi ? 1 : -1;
  if (std::isfinite((x.hi - x.lo) + (y.hi - y.lo) + (rough.hi - rough.lo)) &&
      holds_one_root(f_y, Dyadic_interval::from_doubles(x), Dyadic_interval::from_doubles(y),
                     Dyadic_interval::from_doubles(rough), first_precision)) {
    return 0;
  }
  const Real height = point_over(strand, p.x).y;
  constexpr int64 first_bits = 96;
  for (int64 bits = first_bits;; bits *= 2) {
    poll();
    if (const int order = compare_enclosures(p.y, height, bits)) return order;
    if (holds_one_root(f_y, p.x->enclose(bits), p.y->enclose(bits), height->enclose(bits), precision_for(2 * bits)))
      return 0;
    if (bits > first_bits || strand.carrier->is_implicit()) continue;
    for (const Landing& singular : landings(*strand.carrier, f)) {
      if (singular.strand == strand.index && compare(p.x, singular.point->x) == 0)
        return compare(p.y, singular.point->y);
    }
  }
}

/// The same for any point. One on a parametric carrier is tested against the equation through its parameter, which
/// spares the polynomials of its coordinates.
PLANARC_DOOR
int exact_side(const Exact_point& p, const Strand& strand) {
  const Real height = point_over(strand, p.x).y;
  if (const int order = compare_bounds(p.y, height)) return order;
  if (p.carrier == nullptr || p.y->rational() != nullptr || height->rational() != nullptr)
    return compare_values(p.y, height);
  const bool is_on_curve = sign_at(substituted(equation_of(*strand.carrier), parametrization_of(*p.carrier)), p.t) == 0;
  return is_on_curve ? side_on_curve(p, strand) : compare_distinct(p.y, height);
}
PLANARC_COMPILED(arrangement, int exact_side<>(const Exact_point&, const Strand&));

inline bool is_implicit_node(const Spot& spot) { return spot.kind == Spot::Kind::node && spot.carrier->is_implicit(); }

/// Requires: the spot is not a meeting, or is exact already.
inline Shared_point exact_end(const Spot& spot) {
  if (spot.exact) return spot.exact;
  if (is_implicit_node(spot)) {  // of a conic, whose events are its nodes
    const Event_line& event = curve_of(*spot.carrier).events()[spot.index];
    return std::make_shared<Exact_point>(Exact_point{event.x, event.points.at(0).y});
  }
  if (spot.kind == Spot::Kind::node) return parametrization_of(*spot.carrier).points[spot.index];
  const Control_point& p = given_point(spot);
  return std::make_shared<Exact_point>(Exact_point{make_rational(to_rational(p.x)), make_rational(to_rational(p.y))});
}

/// Whether x lies strictly between the ends of the strand.
inline bool is_over(const Strand& strand, const Real& x) {
  const auto order = [&](const Spot& end) {
    return x->bounds().hi < end.x.lo ? -1 : end.x.hi < x->bounds().lo ? 1 : compare_values(x, exact_end(end)->x);
  };
  return (strand.ends[0] == nullptr || order(*strand.ends[0]) > 0) &&
         (strand.ends[1] == nullptr || order(*strand.ends[1]) < 0);
}

}  // namespace planarc::detail
