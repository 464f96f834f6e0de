// Where stretches turn between rising and falling, the bounding box that follows, and where they inflect.
#pragma once

#include <algorithm>
#include <array>
#include <cstdint>
#include <unordered_map>
#include <vector>

#include "planarc/arrangement/detail/spot_order.hpp"
#include "planarc/curve/detail/asymptotes.hpp"
#include "planarc/shape/detail/shape_data.hpp"
#include "planarc/solve/box.hpp"

namespace planarc::detail {

class Extremes {
 public:
  explicit Extremes(Spot_order& order) : order_(order) {}

  /// Points inside a bounded stretch, from left to right, between which and its ends it is monotone.
  std::vector<Exact_point> turns(const Stretch& stretch) { return marked(stretch, Feature::turn); }

  /// Likewise, those between which it bends one way. None are sought on an implicit curve of high degree.
  std::vector<Exact_point> inflections(const Stretch& stretch) { return marked(stretch, Feature::inflection); }

  /// Requires: the boundary is bounded and not empty.
  Box box(const Drawing& boundary) {
    return {wrap(extreme(boundary, 0, -1)), wrap(extreme(boundary, 0, 1)), wrap(extreme(boundary, 1, -1)),
            wrap(extreme(boundary, 1, 1))};
  }

 private:
  enum class Feature : std::uint8_t { turn, inflection };

  /// The resultant for inflections has three times the degree of the curve's own, and would take most of the time.
  static constexpr int highest_inflected_degree = 20;

  struct Marks {
    std::vector<Real> roots;  // ascending; among them is the parameter of each feature, or its x on an implicit curve
    Poly2 vanishing;          // at the features of an implicit curve
  };

  std::vector<Exact_point> marked(const Stretch& stretch, Feature feature) {
    const Strand& strand = *stretch.strand;
    const Carrier& carrier = *strand.carrier;
    std::vector<Exact_point> points;
    if (strand.is_vertical || carrier.is_straight()) return points;
    const auto is_inside = [&](const Real& x) {
      const auto order = [&](const Spot& end) {
        const int rough = compare_intervals(x->bounds(), end.x);
        return rough != 0 ? rough : compare_values(x, order_.exact(end)->x);
      };
      return order(*stretch.ends[0]) > 0 && order(*stretch.ends[1]) < 0;
    };
    const Marks& marks = marks_of(carrier, feature);
    for (const Real& root : marks.roots) {
      poll();
      if (carrier.is_implicit()) {
        if (!is_inside(root)) continue;
        Exact_point point = point_over(strand, root);
        const Big_ball value =
            evaluate(marks.vanishing, to_big_ball(point.x, first_precision), to_big_ball(point.y, first_precision));
        if (value.sign() == 0) points.push_back(std::move(point));
        continue;
      }
      const Parametrization& p = parametrization_of(carrier);
      const Real& from = p.cuts[strand.index];
      const Real& to = p.cuts[strand.index + 1];
      if ((from && compare(root, from) <= 0) || (to && compare(root, to) >= 0)) continue;
      const Real x = image(p.coordinates[0], root);
      if (is_inside(x)) points.push_back({x, image(p.coordinates[1], root), &carrier, root});
    }
    if (!strand.is_rising) std::reverse(points.begin(), points.end());
    return points;
  }

  const Marks& marks_of(const Carrier& carrier, Feature feature) {
    auto& known = marks_[feature == Feature::turn ? 0 : 1];
    if (const auto found = known.find(&carrier); found != known.end()) return found->second;
    Poly p;
    Poly2 vanishing;
    if (!carrier.is_implicit()) {
      const Parametrization& curve = parametrization_of(carrier);
      p = feature == Feature::turn ? derivative_numerator(*curve.coordinates[1])
                                   : derivative_numerator({derivative_numerator({curve.Y, curve.W}),
                                                           derivative_numerator({curve.X, curve.W})});
    } else if (feature == Feature::turn) {
      vanishing = derivative_x(curve_of(carrier).f());
      const Poly2 f = transposed(split_curve(transposed(curve_of(carrier).f())).rest);  // horizontal lines never turn
      const Poly2 f_x = derivative_x(f);
      if (!f_x.empty() && degree(f) > 0) p = degree(f_x) == 0 ? f_x[0] : resultant(f, f_x);
    } else if (const Poly2& f = curve_of(carrier).f();
               total_degree(f) > 2 && total_degree(f) <= highest_inflected_degree) {
      vanishing = curvature_polynomial(f);
      if (!vanishing.empty()) p = degree(vanishing) == 0 ? vanishing[0] : resultant(f, vanishing);
      if (p.empty() && !vanishing.empty()) {  // it vanishes all along the lines of the curve, and only on those
        const Poly2 curved = divide(f, gcd_in_y(f, vanishing));
        if (degree(curved) > 0) p = resultant(curved, vanishing);
      }
    }
    return known[&carrier] = {Root_set(std::move(p)).roots, std::move(vanishing)};
  }

  /// The least (sign -1) or greatest (1) coordinate. Only what reaches as far as some end certainly does is made exact.
  Real extreme(const Drawing& boundary, int axis, int sign) {
    const auto reach = [&](const Interval& i) { return sign > 0 ? i : Interval{-i.hi, -i.lo}; };
    const auto reach_of = [&](const Spot& spot) { return reach(axis == 0 ? spot.x : spot.y); };
    double certain = Interval::whole().lo;
    for (const Stretch& stretch : boundary.stretches) certain = std::max(certain, reach_of(*stretch.source()).lo);
    Real best;
    const auto offer = [&](const Real& value) {
      if (!best || sign * compare_values(value, best) > 0) best = value;
    };
    for (const Stretch& stretch : boundary.stretches) {
      poll();
      if (const Spot& spot = *stretch.source(); reach_of(spot).hi >= certain) {
        const Coordinate* given = given_coordinate(spot, axis);
        offer(given != nullptr ? make_rational(to_rational(*given))
              : axis == 0      ? order_.exact(spot)->x
                               : order_.exact(spot)->y);
      }
      if (axis == 0 || reach(stretch.strand->y).hi < certain) continue;
      for (const Exact_point& turn : turns(stretch)) offer(turn.y);
    }
    return best;
  }

  Spot_order& order_;
  std::array<std::unordered_map<const Carrier*, Marks>, 2> marks_;  // of turns and of inflections
};

/// Within 2^-64 of b - a, relatively. Requires: a < b.
inline mpq_class distance_between(const Real& a, const Real& b) {
  for (int64 bits = 80;; bits *= 2) {
    poll();
    const Dyadic_interval i = a->enclose(bits);
    const Dyadic_interval j = b->enclose(bits);
    if ((i.width() + j.width()).scaled(64) < j.lo - i.hi) return (j.lo - i.hi).to_rational();
  }
}

}  // namespace planarc::detail
