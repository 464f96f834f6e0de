// Spots as the exact points and parameters that users get.
#pragma once

#include <vector>

#include "planarc/arrangement/detail/planar_map.hpp"
#include "planarc/arrangement/detail/spot_order.hpp"
#include "planarc/solve/detail/point.hpp"

namespace planarc::detail {

/// A spot that keeps its carriers alive, and becomes exact when its doubles do not suffice.
struct Deferred_point {
  Drawing keeper;
  const Spot* spot;
  Lazy<Shared_point> exact;

  explicit Deferred_point(const Spot& original) : spot(keeper.keep(original)) {}
};

class Deferred_node final : public Real_node {
 public:
  Deferred_node(std::shared_ptr<const Deferred_point> point, int axis)
      : Real_node(axis == 0 ? point->spot->x : point->spot->y), point_(std::move(point)), axis_(axis) {}

  Dyadic_interval enclose(int64 bits) const override {
    if (bits < 53 && std::isfinite(bounds().hi - bounds().lo)) {
      Dyadic_interval range = Dyadic_interval::from_doubles(bounds());
      if (range.accuracy() >= bits) return range;
    }
    return value()->enclose(bits);
  }
  bool equals(const mpq_class& other) const override { return value()->equals(other); }
  Real eliminate() const override { return with_polynomial(value()); }

 private:
  const Real& value() const {
    const Shared_point& exact = point_->exact.get([&] { return Spot_order().exact(*point_->spot); });
    return axis_ == 0 ? exact->x : exact->y;
  }

  std::shared_ptr<const Deferred_point> point_;
  int axis_;
};

/// Requires: the spot is finite.
PLANARC_DOOR
Point point_of(const Spot& spot) {
  Point point;
  if (spot.exact || spot.kind == Spot::Kind::given || is_meeting_of_lines(spot) || is_implicit_node(spot)) {
    const Shared_point exact = Spot_order().exact(spot);
    point = {exact->x, exact->y};
  } else {
    const auto deferred = std::make_shared<const Deferred_point>(spot);
    const auto coordinate = [&](int axis) -> Real {
      const Coordinate* given = given_coordinate(spot, axis);
      return given != nullptr ? make_rational(to_rational(*given)) : std::make_shared<Deferred_node>(deferred, axis);
    };
    point = {coordinate(0), coordinate(1)};
  }
  for (const Carrier* carrier : {spot.carrier, spot.on[1] != nullptr ? spot.on[1]->carrier : nullptr,
                                 spot.on[0] != nullptr ? spot.on[0]->carrier : nullptr}) {
    if (carrier != nullptr && carrier->is_implicit()) point.curve = curve_of(*carrier).polynomial();
  }
  return point;
}
PLANARC_COMPILED(arrangement, Point point_of<>(const Spot&));

/// The parameter of a parametric stretch at one of the ends of its strand, or at a spot inside that; null if it is
/// infinite.
PLANARC_DOOR
Real parameter_at(const Strand& strand, const Spot* spot, int side) {
  if (spot == strand.ends[side])
    return parametrization_of(*strand.carrier).cuts[strand.index + (strand.is_rising ? side : 1 - side)];
  const Shared_point point = Spot_order().exact(*spot);
  const bool is_own = point->carrier == strand.carrier && spot->on[0] != nullptr && spot->on[1] != nullptr &&
                      (spot->on[0] == &strand || spot->on[1] == &strand) &&
                      spot->on[0]->carrier != spot->on[1]->carrier;
  return is_own ? point->t : parameter_over(strand, strand.is_vertical ? point->y : point->x);
}
PLANARC_COMPILED(arrangement, Real parameter_at<>(const Strand&, const Spot*, int));

}  // namespace planarc::detail
