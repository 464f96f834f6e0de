// The order of spots among each other and against strands: by their doubles, then by where they come from, then
// exactly.
#pragma once

#include <map>
#include <optional>

#include "planarc/arrangement/detail/contact_store.hpp"

namespace planarc::detail {

inline int compare_intervals(const Interval& a, const Interval& b) { return a.hi < b.lo ? -1 : b.hi < a.lo ? 1 : 0; }

inline bool is_meeting_of_lines(const Spot& spot) {
  return spot.kind == Spot::Kind::meeting && spot.on[0]->carrier->is_straight() && spot.on[1]->carrier->is_straight();
}

/// Not safe to share between threads, but cheap to make.
class Spot_order {
 public:
  Contact_store contacts;

  PLANARC_DOOR
  Shared_point exact(const Spot& spot) {
    if (spot.exact || spot.kind != Spot::Kind::meeting) return exact_end(spot);
    const auto [a, b] = spot.on;
    if (is_meeting_of_lines(spot))
      return std::make_shared<Exact_point>(
          Exact_point{make_rational(*fraction(spot, 0)), make_rational(*fraction(spot, 1))});
    if (a->is_vertical) return std::make_shared<Exact_point>(point_over(*b, exact_end(*a->ends[0])->x));
    return contacts.exact(spot);
  }

  int compare_x(const Spot& p, const Spot& q) {
    if (const int order = compare_intervals(p.x, q.x)) return order;
    return p.x.lo == p.x.hi && q.x.lo == q.x.hi ? 0 : compare_close(p, q, 0);
  }

  /// Requires: they have the same x.
  int compare_y(const Spot& p, const Spot& q) {
    if (p.level != 0 || q.level != 0) return static_cast<int>(p.level > q.level) - static_cast<int>(p.level < q.level);
    if (const int order = compare_intervals(p.y, q.y)) return order;
    return p.y.lo == p.y.hi && q.y.lo == q.y.hi ? 0 : compare_close(p, q, 1);
  }

  /// 1 if the spot is above the strand, -1 if below, 0 if on it. Requires: it is finite, and its x lies strictly
  /// between the ends of the strand.
  int side(const Spot& p, const Strand& strand) {
    if (const int order = compare_intervals(p.y, strand.y)) return order;
    if (const int order = compare_intervals(p.y, rough_height(strand, p.x))) return order;
    return close_side(p, strand);
  }

  /// Whether `side` is 0. For neighbors in a sweep that is often known already.
  bool is_on(const Spot& p, const Strand& strand) {
    if (!p.y.overlaps(strand.y)) return false;
    const bool is_pair = is_implicit_node(p) && strand.carrier->is_implicit() && p.carrier != strand.carrier;
    if (is_pair && !p.y.overlaps(rough_height(strand, p.x))) return false;
    const std::optional<bool> known = is_pair ? contacts.touches(p, *strand.carrier, strand.index) : std::nullopt;
    return known ? *known : side(p, strand) == 0;
  }

 private:
  /// A coordinate, if it is a fraction that is cheap to find.
  static std::optional<mpq_class> fraction(const Spot& spot, int axis) {
    if (const Coordinate* given = given_coordinate(spot, axis)) return to_rational(*given);
    if (!is_meeting_of_lines(spot)) return std::nullopt;
    const Exact_line& b = line_of(*spot.on[1]->carrier);
    if (axis == 1) return b.slope * *fraction(spot, 0) + b.intercept;
    const Exact_line& a = line_of(*spot.on[0]->carrier);
    return (b.intercept - a.intercept) / (a.slope - b.slope);
  }

  /// A search meets the arcs of one curve again and again at the same x.
  Real height_over(const Strand& strand, const Real& x) {
    const Curve& curve = curve_of(*strand.carrier);
    if (x != fibers_x_) fibers_.clear();
    fibers_x_ = x;
    auto& [slot, ys] = fibers_[&curve];
    if (ys.empty()) ys = curve.ordinates(x, slot = curve.slot_of(x));
    return ys[curve.table().arcs[strand.index].rank(slot)];
  }

  PLANARC_DOOR
  int compare_close(const Spot& p, const Spot& q, int axis) {
    const Coordinate* a = given_coordinate(p, axis);
    const Coordinate* b = given_coordinate(q, axis);
    if (a != nullptr && b != nullptr) return compare(*a, *b);
    if (is_same_spot(p, q)) return 0;
    if ((a != nullptr || is_meeting_of_lines(p)) && (b != nullptr || is_meeting_of_lines(q))) {
      const int order = cmp(*fraction(p, axis), *fraction(q, axis));
      return static_cast<int>(order > 0) - static_cast<int>(order < 0);
    }
    const Shared_point u = exact(p);
    const Shared_point v = exact(q);
    if (axis == 0) return compare_values(u->x, v->x);
    if (is_implicit_node(p) && is_implicit_node(q)) {
      const std::optional<bool> is_same =
          p.carrier == q.carrier ? false : contacts.touches(p, *q.carrier, node_site(q.index));
      if (is_same) return *is_same ? 0 : compare_distinct(u->y, v->y);
    }
    return compare_values(u->y, v->y);
  }

  PLANARC_DOOR
  int close_side(const Spot& p, const Strand& strand) {
    if (p.kind == Spot::Kind::meeting && (is_same_strand(*p.on[0], strand) || is_same_strand(*p.on[1], strand)))
      return 0;
    const Carrier& carrier = *strand.carrier;
    if (const Coordinate* level = constant_coordinate(strand, 1);
        level != nullptr && given_coordinate(p, 1) != nullptr) {
      return compare(*given_coordinate(p, 1), *level);
    }
    if (carrier.is_straight() && (p.kind == Spot::Kind::given || is_meeting_of_lines(p))) {
      const Exact_line& line = line_of(carrier);
      return sgn(mpq_class(*fraction(p, 1) - line.slope * *fraction(p, 0) - line.intercept));
    }
    if (!is_implicit_node(p) || !carrier.is_implicit()) return exact_side(*exact(p), strand);
    if (p.carrier == &carrier) {
      const auto [event, rank] = curve_of(carrier).table().nodes[p.index];
      return rank > curve_of(carrier).table().arcs[strand.index].rank(2 * event + 1) ? 1 : -1;
    }
    const Shared_point node = exact_end(p);
    const Real height = height_over(strand, node->x);
    if (const int order = compare_bounds(node->y, height)) return order;
    const std::optional<bool> is_on = contacts.touches(p, carrier, strand.index);
    return !is_on ? compare(node->y, height) : *is_on ? 0 : compare_distinct(node->y, height);
  }

  Real fibers_x_;
  std::map<const Curve*, std::pair<int, std::vector<Real>>> fibers_;  // the slot of x, and the fiber
};
PLANARC_COMPILED(arrangement, Shared_point Spot_order::exact<>(const Spot&));
PLANARC_COMPILED(arrangement, int Spot_order::compare_close<>(const Spot&, const Spot&, int));
PLANARC_COMPILED(arrangement, int Spot_order::close_side<>(const Spot&, const Strand&));

}  // namespace planarc::detail
