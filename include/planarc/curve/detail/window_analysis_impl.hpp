// The definitions for curve/window_analysis.hpp: analyze a strip, and keep what lies between two heights.
#pragma once

#include <algorithm>
#include <array>

#include "planarc/core/detail/union_find.hpp"
#include "planarc/curve/detail/singularity.hpp"
#include "planarc/curve/window_analysis.hpp"

namespace planarc::detail {

class Window_clipper {
 public:
  Window_clipper(Curve_equation equation, const Box& window)
      : heights_(bounds(window.y_min, window.y_max)), curve_(analyze(std::move(equation), window)) {}

  Window_topology clip() const {
    const int n = count(curve_.events());
    std::vector<Ranks> arcs(n + 1);
    std::vector<Ranks> points(n);
    std::vector<int> first{0};  // of each event's items in the union: its vertical line, then its points
    for (int e = 0; e < n; ++e) {
      poll();
      points[e] = inside(curve_.events()[e].x, 2 * e + 1);
      first.push_back(first.back() + 1 + points[e].size());
      // Between two events no arc meets the bottom or the top, unless it runs along it. So one sample decides.
      if (e > 0) arcs[e] = inside(make_rational(curve_.sample(e).to_rational()), 2 * e);
    }

    Window_topology result;
    for (const Ranks& ranks : arcs) result.arc_counts.push_back(ranks.size());
    Union_find sets(first.back());
    const Singularity_test singularities;
    std::vector<int> starts;  // the left ends of the arcs in the box before this event, from below
    for (int e = 0; e < n; ++e) {
      const Event_line& line = curve_.events()[e];
      Window_event event{wrap(line.x), line.vertical_line, {}};
      std::array<std::vector<int>, 2> ends;
      Sides below = line.to_minus_infinity;
      for (int p = 0; p < points[e].end; ++p) {
        const Fiber_point& point = line.points[p];
        Sides kept{};
        for (const int side : {0, 1}) {
          kept[side] = arcs[e + side].shared_with({below[side], below[side] + point.branches[side]});
          below[side] += point.branches[side];
        }
        if (p < points[e].begin) continue;
        const int item = first[e] + 1 + count(event.points);
        for (const int side : {0, 1}) ends[side].insert(ends[side].end(), kept[side], item);
        if (line.vertical_line) sets.unite(first[e], item);
        event.points.push_back({wrap(point.y), {kept[0], kept[1]}, singularities.is_singular(curve_, line, point)});
      }
      // The box is closed and bounded, so an arc in it ends at points in it.
      ensure(ends[0].size() == starts.size() && count(ends[1]) == arcs[e + 1].size(), "an arc in a window has no end");
      for (int i = 0; i < count(starts); ++i) sets.unite(starts[i], ends[0][i]);
      starts = std::move(ends[1]);
      result.events.push_back(std::move(event));
    }

    std::vector<int> numbers(first.back(), -1);
    const auto component = [&](int item) {
      int& number = numbers[sets.find(item)];
      if (number < 0) number = result.components++;
      return number;
    };
    for (int e = 0; e < n; ++e) {
      int item = first[e];
      if (result.events[e].is_vertical_line) component(item);
      for (Window_event::Point& point : result.events[e].points) point.component = component(++item);
    }
    return result;
  }

 private:
  /// Positions from below in one fiber.
  struct Ranks {
    int begin = 0;
    int end = 0;

    int size() const { return end - begin; }
    int shared_with(const Ranks& other) const {
      return std::max(std::min(end, other.end) - std::max(begin, other.begin), 0);
    }
  };

  static std::array<Real, 2> bounds(const Algebraic_real& least, const Algebraic_real& most) {
    const std::optional<mpq_class> lo = as_rational(Access::data(least));
    const std::optional<mpq_class> hi = as_rational(Access::data(most));
    if (!lo || !hi) throw Input_error("the bounds of a window must be rational");
    if (*lo >= *hi) throw Input_error("a window needs x_min < x_max and y_min < y_max");
    return {make_rational(*lo), make_rational(*hi)};
  }

  Curve analyze(Curve_equation equation, const Box& window) const {
    const std::array<Real, 2> ends = bounds(window.x_min, window.x_max);
    Strip strip = Strip::between(*ends[0]->rational(), *ends[1]->rational());
    const Poly2 mirrored = transposed(equation.rest);
    for (const Real& y : heights_) {
      // If this is zero, the side belongs to the curve, and other arcs meet it in singular points, which are events.
      Poly on_side = substitute_x(mirrored, *y->rational());
      if (on_side.empty()) continue;
      for (Real& x : Root_set(std::move(on_side), &strip.room).roots) strip.extra.push_back(std::move(x));
    }
    return Curve(share(std::move(equation.rest)), std::move(equation.lines), &strip);
  }

  Ranks inside(const Real& x, int slot) const {
    const std::vector<Real> ys = curve_.ordinates(x, slot);
    return {find_slot(ys, heights_[0]) / 2, (find_slot(ys, heights_[1]) + 1) / 2};
  }

  std::array<Real, 2> heights_;
  Curve curve_;
};

PLANARC_DEFINE std::shared_ptr<const Window_topology> analyze_window(Poly2 f, const Box& window) {
  check_curve(f);
  return std::make_shared<const Window_topology>(Window_clipper(split_curve(std::move(f)), window).clip());
}

}  // namespace planarc::detail
