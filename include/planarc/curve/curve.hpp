// The analysis of one curve: project, lift, connect.
#pragma once

#include "planarc/curve/arcs.hpp"
#include "planarc/curve/connection.hpp"
#include "planarc/curve/fast_lift.hpp"
#include "planarc/curve/lift.hpp"

namespace planarc::detail {

class Curve {
 public:
  explicit Curve(Curve_equation equation) : lines_(std::move(equation.lines)), f_(share(std::move(equation.rest))) {
    const Root_set critical = critical_values(f());
    place_events(critical);
    const bool is_large = degree(f()) > 5 || bit_length(f()) > 1000;
    const Fast_lift fast(f_, critical, options().lifter == Lifter::paper);
    const Lift complete(f_);
    parallel_for(
        count(events_),
        [&](int i) {
          lift(events_[i], fast, complete);
          connect_alone(i);
        },
        is_large, degree(f()) > 8 ? "lifting" : "");
    connect_with_neighbors(is_large);
    table_ = Arc_table(events_, arc_counts_[0]);
  }

  /// The curve without its vertical lines.
  const Poly2& f() const { return f_->exact(); }
  const Shared_curve& polynomial() const { return f_; }
  const Poly& lines() const { return lines_; }
  const std::vector<Event_line>& events() const { return events_; }
  const std::vector<int>& arc_counts() const { return arc_counts_; }
  const Arc_table& table() const { return table_; }

  int slot_of(const Real& x) const {
    return find_slot(
        count(events_), [&](int i) -> const Real& { return events_[i].x; }, x);
  }

  /// A short number in the open interval before event i.
  Dyadic sample(int i) const { return short_number_between({event_x(i - 1)}, {event_x(i)}); }

  /// Null if there is no such event.
  const Real_node* event_x(int i) const { return i >= 0 && i < count(events_) ? events_[i].x.get() : nullptr; }

  /// The y of the points over x, ascending. Requires: x lies in the slot.
  std::vector<Real> ordinates(const Real& x, int slot) const {
    std::vector<Real> ys;
    if (slot % 2 == 1) {
      for (const Fiber_point& point : events_[slot / 2].points) ys.push_back(point.y);
    } else if (arc_counts_[slot / 2] > 0) {
      ys = regular_fiber(f_, x, degree(f()));
      ensure(count(ys) == arc_counts_[slot / 2], "a fiber does not match its number of arcs");
    }
    return ys;
  }

  /// Requires: x lies strictly between the ends of the arc.
  Real ordinate(int arc, const Real& x) const {
    const int slot = slot_of(x);
    return ordinates(x, slot)[table_.arcs[arc].rank(slot)];
  }

 private:
  void place_events(const Root_set& critical) {
    for (int i = 0; i < count(critical.roots); ++i) events_.push_back({describe_root(f(), critical, i)});
    for (const Real& x : Root_set(lines_).roots) {
      const int slot = slot_of(x);
      if (slot % 2 == 0) events_.insert(events_.begin() + slot / 2, Event_line{{x, -1, degree(f()), 0}});
      events_[slot / 2].vertical_line = true;
    }
  }

  void lift(Event_line& event, const Fast_lift& fast, const Lift& complete) const {
    const Phase_timer timer(&Statistics::lift_time);
    std::optional<Fiber> fiber;
    if (event.part < 0) {
      fiber = Fiber{regular_fiber(f_, event.x, event.degree), {}};
      fiber->multiplicities.assign(fiber->ys.size(), 1);
    } else {
      if (options().lifter != Lifter::lift) fiber = fast.lift(event);
      record(fiber ? &Statistics::fast_lift_fibers : &Statistics::lift_fibers);
      if (!fiber) fiber = complete.lift(event);
    }
    for (int i = 0; i < count(fiber->ys); ++i)
      event.points.push_back({std::move(fiber->ys[i]), fiber->multiplicities[i]});
  }

  /// Leaves at most one point unknown, and none if there may be an asymptote.
  void connect_alone(int i) {
    const Phase_timer timer(&Statistics::connection_time);
    Event_line& event = events_[i];
    connect_regular_points(*f_, event);
    if (event.degree < degree(f()) || event.unknown_points() > 1)
      connect_by_boxes(f_, event, {sample(i), sample(i + 1)});
  }

  /// An interval needs a fiber of its own only if neither event beside it is complete.
  void connect_with_neighbors(bool in_parallel) {
    const Phase_timer timer(&Statistics::connection_time);
    const int n = count(events_);
    arc_counts_.assign(n + 1, -1);
    std::vector<int> open;
    for (int i = 0; i <= n; ++i) {
      if (i > 0 && events_[i - 1].unknown_points() == 0) arc_counts_[i] = events_[i - 1].arcs(1);
      if (i < n && events_[i].unknown_points() == 0) arc_counts_[i] = events_[i].arcs(0);
      if (arc_counts_[i] < 0) open.push_back(i);
    }
    parallel_for(
        count(open),
        [&](int k) {
          arc_counts_[open[k]] = count(regular_fiber(f_, make_rational(sample(open[k]).to_rational()), degree(f())));
        },
        in_parallel);
    for (int i = 0; i < n; ++i) connect_by_counting(events_[i], {arc_counts_[i], arc_counts_[i + 1]});
  }

  Poly lines_;
  Shared_curve f_;
  std::vector<Event_line> events_;
  std::vector<int> arc_counts_;
  Arc_table table_;
};

}  // namespace planarc::detail
