// Heights and slopes of strands, enclosed in doubles. The whole line means undecided.
#pragma once

#include <optional>

#include "planarc/path/detail/hull.hpp"
#include "planarc/path/detail/rough_conic.hpp"
#include "planarc/path/detail/rough_line.hpp"

namespace planarc::detail {

/// Encloses the parameter at which the strand is over x. Requires: it has hulls, is not vertical, and the true x is
/// in its closed range.
///
/// Newton's method proposes. Between its cuts x(t) is strictly monotone, so a t there whose x is certainly on one side
/// bounds the parameter; where there is none, the cut does.
inline std::optional<Interval> rough_parameter(const Strand& strand, const Interval& x) {
  const Carrier& carrier = *strand.carrier;
  const auto [first, last] = strand.cuts;
  const double sign = strand.is_rising ? 1 : -1;
  const double target = x.lo / 2 + x.hi / 2;
  if (!std::isfinite(target)) return std::nullopt;
  const double from = strand.ends[strand.is_rising ? 0 : 1]->x.lo;
  const double to = strand.ends[strand.is_rising ? 1 : 0]->x.lo;
  Interval bracket{first.lo, last.hi};
  double t = bracket.lo + (bracket.hi - bracket.lo) * (target - from) / (to - from);
  double reach = 1;
  for (int round = 0; round < 40; ++round) {
    if (!(bracket.lo <= t && t <= bracket.hi)) t = (bracket.lo + bracket.hi) / 2;
    const Motion motion = motion_at(carrier, t);
    const double miss = motion.place.x - target;
    const double noise = x.hi - x.lo + 3 * carrier.error;
    (miss * sign < 0 ? bracket.lo : bracket.hi) = t;
    reach = std::min(2 * noise / std::abs(motion.speed.x), 0x1p-20) + Ball::ulp;
    if (std::abs(miss) < noise / 2) break;
    t -= miss / motion.speed.x;
  }
  for (int round = 0; round < 5 && first.lo <= t && t <= last.hi; ++round, reach *= 16) {
    const bool is_first = t - reach <= first.hi;
    const bool is_last = t + reach >= last.lo;
    const Interval range{is_first ? first.lo : std::min(t - reach, last.lo),
                         is_last ? last.hi : std::max(t + reach, first.hi)};
    const Hull hull = hull_of(carrier, range.lo, range.hi);
    const double margin = hull.margin({1, 0});
    if ((is_first || sign * hull.points[0].x + margin < std::min(sign * x.lo, sign * x.hi)) &&
        (is_last || sign * hull.points[hull.n].x - margin > std::max(sign * x.lo, sign * x.hi))) {
      return range;
    }
  }
  return std::nullopt;
}

/// Encloses the y of the strand over x. Requires: it is not vertical, and the true x is in its closed range.
inline Interval rough_height(const Strand& strand, const Interval& x) {
  if (strand.carrier->is_straight()) return Rough_line::of(*strand.carrier).height(Ball(x)).to_doubles();
  if (const Conic_carrier* conic = as_conic(*strand.carrier))
    return Rough_conic(*conic).height(Ball(x), strand.index % 2 == 1);
  const std::optional<Interval> t = strand.carrier->has_hulls ? rough_parameter(strand, x) : std::nullopt;
  return t ? hull_of(*strand.carrier, t->lo, t->hi).y() : Interval::whole();
}

/// Encloses the slopes of all chords of the part that point to the right, if its legs are times `sign`.
///
/// A chord is a nonnegative combination of the legs. If they all point to the right, its slope is a mean of theirs.
/// If they all point upwards, one that does not point to the right can only raise the slope; and likewise downwards.
inline Interval chord_slopes(const Hull& hull, double sign) {
  const double margin = 2 * hull.margin({1, 0});
  const bool is_sideways = hull.advances({sign, 0});
  const double up = is_sideways ? 1 : hull.advances({0, sign}) ? 1 : hull.advances({0, -sign}) ? -1 : 0;
  if (up == 0) return Interval::whole();
  Interval slopes{std::numeric_limits<double>::max(), is_sideways ? Interval::whole().lo : Interval::whole().hi};
  for (int i = hull.first_leg; i < hull.last_leg; ++i) {
    const Vec leg = sign * hull.leg(i);
    if (is_sideways) {
      const Interval slope = (Ball(leg.y, margin) / Ball(leg.x, margin)).to_doubles();
      slopes = {std::min(slopes.lo, slope.lo), std::max(slopes.hi, slope.hi)};
    } else {
      slopes.lo = std::min(slopes.lo, (up * leg.y - margin) / (std::abs(leg.x) + margin) * (1 - 4 * Ball::ulp));
    }
  }
  return up > 0 ? slopes : Interval{-slopes.hi, -slopes.lo};
}

/// Encloses the slopes of the short chords that leave a point of the strand to the right.
/// Requires: the strand is parametric and not vertical, and the spot is on it, left of its right end.
inline Interval rough_slope(const Strand& strand, const Spot& at) {
  constexpr double step = 0x1p-14;  // short enough to be nearly straight, and far longer than the error
  const Carrier& carrier = *strand.carrier;
  if (carrier.is_straight()) return carrier.slope.to_doubles();
  if (!carrier.has_hulls) return Interval::whole();
  const int start = strand.is_rising ? 0 : 1;
  const bool is_end = at.kind != Spot::Kind::meeting && at.carrier == &carrier && at.index == strand.index + start;
  const std::optional<Interval> t = is_end ? strand.cuts[start] : rough_parameter(strand, at.x);
  if (!t) return Interval::whole();
  return strand.is_rising ? chord_slopes(hull_of(carrier, t->lo, std::min(t->hi + step, 1.0)), 1)
                          : chord_slopes(hull_of(carrier, std::max(t->lo - step, 0.0), t->hi), -1);
}

}  // namespace planarc::detail
