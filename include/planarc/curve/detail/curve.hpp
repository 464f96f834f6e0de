// The analysis of one curve: project, lift, connect.
#pragma once

#include "planarc/curve/detail/arcs.hpp"
#include "planarc/curve/detail/connection.hpp"
#include "planarc/curve/detail/fast_lift.hpp"
#include "planarc/curve/detail/lift.hpp"

namespace planarc::detail {

/// A closed range of x to which an analysis is confined. It has an event at each end, and at each of `extra` inside.
struct Strip {
  std::array<Real, 2> ends;
  std::vector<Real> extra;
  Dyadic_interval room;  ///< holds the ends strictly inside

  bool contains(const Real& x) const { return compare(ends[0], x) <= 0 && compare(x, ends[1]) <= 0; }

  /// Requires: from < to.
  static Strip between(const mpq_class& from, const mpq_class& to) {
    const mpq_class width = to - from;
    const int64 unit = bit_length(width.get_num()) - bit_length(width.get_den()) - 8;
    const auto rounded = [&](const mpq_class& x, Round direction) {
      return Dyadic::quotient(Dyadic(x.get_num()), Dyadic(x.get_den()), unit, direction);
    };
    return {{make_rational(from), make_rational(to)},
            {},
            {rounded(from, Round::down) - Dyadic(1, unit), rounded(to, Round::up) + Dyadic(1, unit)}};
  }
};

/// Gives the event its points, whose branches stay unknown.
inline void lift(Event_line& event, const Shared_curve& f, const Fast_lifter& fast, const Complete_lifter& complete) {
  const Phase_timer timer(&Statistics::lift_time);
  std::optional<Fiber> fiber;
  if (event.part < 0) {
    fiber = Fiber::of_simple_roots(regular_fiber(f, event.x, event.degree));
  } else {
    if (options().lifter != Lifter::lift) fiber = fast.lift(event);
    record(fiber ? &Statistics::fast_lift_fibers : &Statistics::lift_fibers);
    if (!fiber) fiber = complete.lift(event);
  }
  event.points.reserve(fiber->ys.size());
  for (int i = 0; i < count(fiber->ys); ++i)
    event.points.push_back({std::move(fiber->ys[i]), fiber->multiplicities[i]});
}

class Curve {
 public:
  explicit Curve(Curve_equation equation) : Curve(share(std::move(equation.rest)), std::move(equation.lines)) {}

  /// Requires: `rest` and `lines` are as in `Curve_equation`, or `lines` is empty.
  /// With a strip, the first and the last interval are only narrow margins beside it, and nothing is known beyond them.
  PLANARC_DOOR
  explicit Curve(Shared_curve rest, Poly lines = {}, const Strip* strip = nullptr)
      : lines_(lines.size() > 1 ? std::move(lines) : Poly()), f_(std::move(rest)) {
    const Root_set critical = critical_values(f(), strip != nullptr ? &strip->room : nullptr);
    place_events(critical, strip);
    const bool is_large = degree(f()) > 5 || bit_length(f()) > 1000;
    const Fast_lifter fast(f_, critical, options().lifter == Lifter::paper);
    const Complete_lifter complete(f_);
    parallel_for(
        count(events_),
        [&](int i) {
          lift(events_[i], f_, fast, complete);
          connect_alone(i);
        },
        is_large, degree(f()) > 8 ? "lifting" : "");
    table_ = std::make_shared<Arc_table>(events_, connect_with_neighbors(is_large));
  }

  /// Saves memory among many curves of the same shape.
  void share_table(Arc_table_pool& pool) { table_ = pool.share(std::move(table_)); }

  /// The curve without its vertical lines.
  const Poly2& f() const { return f_->exact(); }
  const Shared_curve& polynomial() const { return f_; }
  Poly lines() const { return lines_.empty() ? Poly{mpz_class(1)} : lines_; }
  const std::vector<Event_line>& events() const { return events_; }
  const std::vector<int>& arc_counts() const { return table_->arc_counts; }
  const Arc_table& table() const { return *table_; }

  /// Whether all arcs end in points. Vertical lines do not count.
  bool has_bounded_arcs() const {
    return std::all_of(table().arcs.begin(), table().arcs.end(), [](const Monotone_arc& arc) {
      return arc.ends[0].kind == Arc_end::Kind::point && arc.ends[1].kind == Arc_end::Kind::point;
    });
  }

  int slot_of(const Real& x) const {
    return find_slot(
        count(events_), [&](int i) -> const Real& { return events_[i].x; }, x);
  }

  /// A short number in the open interval before event i.
  Dyadic sample(int i) const {
    const auto fence = [&](int side) { return fences_ ? (*fences_)[side].get() : nullptr; };
    return short_number_between({i > 0 ? event_x(i - 1) : fence(0)}, {i < count(events_) ? event_x(i) : fence(1)});
  }

  /// Null if there is no such event.
  const Real_node* event_x(int i) const { return i >= 0 && i < count(events_) ? events_[i].x.get() : nullptr; }

  /// The y of the points over x, ascending. Requires: x lies in the slot.
  std::vector<Real> ordinates(const Real& x, int slot) const {
    std::vector<Real> ys;
    if (slot % 2 == 1) {
      for (const Fiber_point& point : events_[slot / 2].points) ys.push_back(point.y);
    } else if (arc_counts()[slot / 2] > 0) {
      ys = regular_fiber(f_, x, degree(f()));
      ensure(count(ys) == arc_counts()[slot / 2], "a fiber does not match its number of arcs");
    }
    return ys;
  }

  /// Requires: x lies strictly between the ends of the arc.
  Real ordinate(int arc, const Real& x) const {
    const int slot = slot_of(x);
    return ordinates(x, slot)[table().arcs[arc].rank(slot)];
  }

 private:
  void place_events(const Root_set& critical, const Strip* strip) {
    events_.reserve(critical.roots.size());
    for (int i = 0; i < count(critical.roots); ++i) {
      poll();
      if (strip == nullptr || strip->contains(critical.roots[i])) events_.push_back({describe_root(f(), critical, i)});
    }
    for (const Real& x : Root_set(lines_).roots) {
      poll();
      if (strip == nullptr || strip->contains(x)) event_at(x).vertical_line = true;
    }
    if (strip != nullptr) confine(critical, *strip);
  }

  /// Adds one if there is none. Requires: if x is a critical value, it has its event.
  Event_line& event_at(const Real& x) {
    const int slot = slot_of(x);
    if (slot % 2 == 0) events_.insert(events_.begin() + slot / 2, Event_line{{x, -1, degree(f()), 0}});
    return events_[slot / 2];
  }

  /// Every critical value in the room is known, so none lies between a fence and the strip.
  void confine(const Root_set& critical, const Strip& strip) {
    for (const Real& x : strip.ends) event_at(x);
    for (const Real& x : strip.extra) {
      poll();
      if (strip.contains(x)) event_at(x);
    }
    std::array fences{make_rational(strip.room.lo.to_rational()), make_rational(strip.room.hi.to_rational())};
    for (const Real& x : critical.roots) {
      if (compare(fences[0], x) < 0 && compare(x, strip.ends[0]) < 0) fences[0] = x;
      if (compare(strip.ends[1], x) < 0 && compare(x, fences[1]) < 0) fences[1] = x;
    }
    fences_ = std::make_shared<const std::array<Real, 2>>(std::move(fences));
  }

  /// Leaves at most one point unknown, and none if there may be an asymptote.
  void connect_alone(int i) {
    const Phase_timer timer(&Statistics::connection_time);
    Event_line& event = events_[i];
    connect_regular_points(*f_, event);
    if (event.degree < degree(f()) || event.unknown_points() > 1)
      connect_by_boxes(f_, event, {sample(i), sample(i + 1)});
  }

  /// Returns the arcs over each interval. An interval needs a fiber of its own only if neither event beside it is
  /// complete.
  std::vector<int> connect_with_neighbors(bool in_parallel) {
    const Phase_timer timer(&Statistics::connection_time);
    const int n = count(events_);
    std::vector<int> counts(n + 1, -1);
    std::vector<int> open;
    for (int i = 0; i <= n; ++i) {
      if (i > 0 && events_[i - 1].unknown_points() == 0) counts[i] = events_[i - 1].arcs(1);
      if (i < n && events_[i].unknown_points() == 0) counts[i] = events_[i].arcs(0);
      if (counts[i] < 0) open.push_back(i);
    }
    parallel_for(
        count(open),
        [&](int k) {
          counts[open[k]] = count(regular_fiber(f_, make_rational(sample(open[k]).to_rational()), degree(f())));
        },
        in_parallel);
    for (int i = 0; i < n; ++i) connect_by_counting(events_[i], {counts[i], counts[i + 1]});
    return counts;
  }

  Poly lines_;  // empty for 1
  Shared_curve f_;
  std::vector<Event_line> events_;
  std::shared_ptr<const Arc_table> table_;
  std::shared_ptr<const std::array<Real, 2>> fences_;  // where the margins of a strip end
};
PLANARC_COMPILED(curve, Curve::Curve(Shared_curve, Poly, const Strip*));

}  // namespace planarc::detail
