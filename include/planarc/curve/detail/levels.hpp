// What a curve has on horizontal lines: the events of its mirror image, with only the work that these features need.
#pragma once

#include <algorithm>
#include <vector>

#include "planarc/curve/detail/curve.hpp"

namespace planarc::detail {

/// A singular point of a curve with its vertical lines.
struct Singular_point {
  Real x;
  Real y;
  int half_branches = 0;
};

/// A horizontal line on which something may happen.
struct Level {
  /// A point with two half-branches, both on one side of the line.
  struct Extreme {
    Real x;
    bool is_highest = false;
    int singular = -1;  ///< its number, if it is known to be one of the singular points
  };

  Real y;
  bool is_part_of_curve = false;
  bool is_asymptote = false;
  std::vector<Extreme> extremes{};  ///< ascending; none if the line is part of the curve
  std::vector<int> singular{};      ///< the numbers of the singular points on it
};

struct Levels {
  Shared_curve mirrored;       ///< the curve without its horizontal lines, with x and y exchanged
  std::vector<Level> levels;   ///< ascending
  std::vector<Real> critical;  ///< all real roots of the mirror image's discriminant
};

class Level_finder {
 public:
  /// Requires: `singular` has all singular points, ascending in x, and outlives this object.
  Level_finder(Curve_equation mirrored, const std::vector<Singular_point>& singular)
      : singular_(singular),
        f_(share(std::move(mirrored.rest))),
        critical_(critical_values(f_->exact())),
        fast_(f_, critical_, options().lifter == Lifter::paper),
        complete_(f_),
        lines_(std::move(mirrored.lines)) {}

  Levels find() const {
    std::vector<Real> ys = critical_.roots;
    std::vector<Level> levels;
    std::vector<int> roots;  // for each level its number among the critical values, or -1
    for (const Real& y : ys) {
      roots.push_back(count(levels));
      levels.push_back({y});
    }
    for (const Real& y : lines_.roots) {
      poll();
      const int slot = find_slot(ys, y);
      if (slot % 2 == 0) {
        ys.insert(ys.begin() + slot / 2, y);
        levels.insert(levels.begin() + slot / 2, Level{y});
        roots.insert(roots.begin() + slot / 2, -1);
      }
      levels[slot / 2].is_part_of_curve = true;
    }
    for (int i = 0; i < count(singular_); ++i) {
      poll();
      levels[identify(singular_[i].y, ys)].singular.push_back(i);
    }
    parallel_for(
        count(levels),
        [&](int i) {
          if (roots[i] >= 0) examine(levels[i], roots[i], ys, i);
        },
        degree(f_->exact()) > 5 || bit_length(f_->exact()) > 1000, degree(f_->exact()) > 8 ? "lifting" : "");
    return {f_, std::move(levels), critical_.roots};
  }

 private:
  /// Whether singular points that are not extreme take the discriminant's whole order, which leaves none for another
  /// point with a repeated root. Requires: the fiber has full degree, and its line is not part of the curve.
  ///
  /// The order is the sum of the intersection numbers of f and f_y on the fiber. At a point of multiplicity m that is
  /// at least m (m - 1). And m is at least 2, and at least the number of real branches, each of which has two halves.
  bool is_used_up(const Level& level, int order) const {
    for (const int i : level.singular) {
      if (singular_[i].half_branches == 2) return false;
      const int m = std::max(singular_[i].half_branches / 2, 2);
      order -= m * (m - 1);
    }
    return order == 0;
  }

  void examine(Level& level, int root, const std::vector<Real>& ys, int place) const {
    Event_line event{describe_root(f_->exact(), critical_, root)};
    const bool has_full_degree = event.degree == degree(f_->exact());
    if (has_full_degree && (level.is_part_of_curve || is_used_up(level, event.order))) return;
    lift(event, f_, fast_, complete_);
    connect_regular_points(*f_, event);

    // Every singular point is among the unknown ones. If there are no others, both lists ascend alike.
    const bool is_matched = !level.is_part_of_curve && event.unknown_points() == count(level.singular);
    std::vector<int> numbers;
    bool needs_branches = false;
    auto next = level.singular.begin();
    for (const Fiber_point& point : event.points) {
      const bool is_unknown = point.branches == Fiber_point::unknown;
      const int number = is_unknown && is_matched ? *next++ : -1;
      numbers.push_back(number);
      // Across a root of odd multiplicity f changes sign, so there is an odd number of branches on each side.
      needs_branches = needs_branches || (is_unknown && point.multiplicity % 2 == 0 &&
                                          (number < 0 || singular_[number].half_branches == 2));
    }
    if (!has_full_degree || needs_branches) connect(event, ys, place);

    level.is_asymptote = event.to_minus_infinity != Sides{} || event.to_plus_infinity != Sides{};
    for (int i = 0; i < count(event.points) && !level.is_part_of_curve; ++i) {
      const Sides& branches = event.points[i].branches;
      if (branches == Sides{0, 2} || branches == Sides{2, 0})
        level.extremes.push_back({event.points[i].y, branches[0] == 2, numbers[i]});
    }
  }

  void connect(Event_line& event, const std::vector<Real>& ys, int place) const {
    const auto at = [&](int i) { return i >= 0 && i < count(ys) ? ys[i].get() : nullptr; };
    const Dyadic_interval room{short_number_between({at(place - 1)}, {at(place)}),
                               short_number_between({at(place)}, {at(place + 1)})};
    const int n = degree(f_->exact());
    if (event.degree < n || event.unknown_points() > 1) return connect_by_boxes(f_, event, room);
    const auto arcs = [&](const Dyadic& y) { return count(regular_fiber(f_, make_rational(y.to_rational()), n)); };
    connect_by_counting(event, {arcs(room.lo), arcs(room.hi)});
  }

  const std::vector<Singular_point>& singular_;
  Shared_curve f_;
  Root_set critical_;
  Fast_lifter fast_;
  Complete_lifter complete_;
  Root_set lines_;
};

/// Requires: `singular` has all singular points of the curve with its vertical lines, ascending in x.
PLANARC_DOOR
Levels find_levels(const Curve& curve, const std::vector<Singular_point>& singular) {
  return Level_finder(split_curve(transposed(multiply(curve.f(), Poly2{curve.lines()}))), singular).find();
}
PLANARC_COMPILED(curve, Levels find_levels<>(const Curve&, const std::vector<Singular_point>&));

}  // namespace planarc::detail
