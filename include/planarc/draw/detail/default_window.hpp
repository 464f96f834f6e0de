// The window that shows every vertex, vertical line and vertical asymptote, and every highest and lowest point.
#pragma once

#include <array>
#include <unordered_set>
#include <vector>

#include "planarc/draw/detail/parametric_tracing.hpp"
#include "planarc/draw/detail/plot_window.hpp"
#include "planarc/draw/detail/sketch.hpp"

namespace planarc::detail {

class Window_finder {
 public:
  /// `extra` are further points to show.
  Window_finder(const Sketch& sketch, const std::vector<Point>& extra) : sketch_(sketch) {
    std::vector<const Spot*> spots;
    std::unordered_set<const Strand*> whole;
    for (const Stretch& stretch : sketch.map.stretches) {
      for (const Spot* end : stretch.ends) {
        if (is_finite_end(end)) spots.push_back(end);
        if (end != nullptr && end->level != 0) add(0, end->exact->x);
      }
      if (is_finite_end(stretch.ends[0]) && is_finite_end(stretch.ends[1])) continue;
      if (stretch.ends != stretch.strand->ends || whole.insert(stretch.strand).second) unbounded_.push_back(&stretch);
    }
    for (const auto& dot : sketch.dots) spots.push_back(dot.first);
    if (!sketch.is_arranged()) cross_unbounded();
    const Planar_map& arranged = sketch.is_arranged() ? sketch.map : crossings_;
    for (int v = 0; v < count(arranged.vertices); ++v) spots.push_back(&arranged.spot(v));
    has_vertices_ = !spots.empty();
    add_spots(spots);
    for (const Point& p : extra) add(p.x, p.y);
    for (const Sketched_curve& curve : sketch.curves) add_extremes(curve);
    for (const Stretch& stretch : sketch.map.stretches) {
      if (stretch.strand->is_vertical || stretch.strand->carrier->is_implicit()) continue;
      poll();
      stretch.strand->carrier->is_straight() ? add_line(stretch) : add_extremes(stretch);
    }
  }

  Window window(double aspect) && {
    const Window first = fit(aspect);
    bool has_grown = false;
    for (const Stretch* stretch : unbounded_) has_grown = add_if_missed(*stretch, first) || has_grown;
    for (const Strand* strand : monotone_) has_grown = add_if_missed(*strand, first) || has_grown;
    return has_grown ? fit(aspect) : first;
  }

 private:
  /// Whether a number with these bounds may be the least or the greatest.
  bool may_widen(int axis, const Interval& bounds) const {
    return bounds.lo <= reached_[axis].lo || bounds.hi >= reached_[axis].hi;
  }
  void reach(int axis, const Interval& bounds) {
    reached_[axis] = {std::min(reached_[axis].lo, bounds.hi), std::max(reached_[axis].hi, bounds.lo)};
  }
  void add(int axis, const Real& value) {
    reach(axis, value->bounds());
    shown_[axis].push_back(value);
  }
  void add(const Real& x, const Real& y) {
    add(0, x);
    add(1, y);
  }

  void add_spots(const std::vector<const Spot*>& spots) {
    for (const int axis : {0, 1}) {
      for (const Spot* spot : spots) reach(axis, axis == 0 ? spot->x : spot->y);
      for (const Spot* spot : spots) {
        if (may_widen(axis, axis == 0 ? spot->x : spot->y)) add(axis, coordinate_of(*spot, axis));
      }
    }
  }

  /// A crossing on a bounded stretch lies among its extreme points, so only the others need to be arranged.
  void cross_unbounded() {
    const auto is_on_first_curve = [&](const Stretch* s) {
      return s->strand->carrier->is_implicit() && s->strand->carrier == unbounded_[0]->strand->carrier;
    };
    if (std::all_of(unbounded_.begin(), unbounded_.end(), is_on_first_curve)) return;
    const auto drawing = std::make_shared<Drawing>();  // the sketch keeps the carriers alive
    for (const Stretch* stretch : unbounded_) drawing->stretches.push_back(*stretch);
    build_map({{.drawing = drawing}}, crossings_);
  }

  void add_extremes(const Sketched_curve& sketched) {
    const Curve& curve = *sketched.curve;
    const Poly2 f_x = derivative_x(curve.f());
    std::vector<Real> places = sketched.places();
    if (places.empty()) places.push_back(make_rational(0));
    const bool is_featureless = sketched.turns.empty() && !has_vertices_;
    const std::size_t before = shown_[0].size();
    for (const Real& x : places) {
      poll();
      for (const Real& y : sketched.heights(x)) {
        if (is_featureless || (curve.polynomial()->jet(Ball(x->bounds()), Ball(y->bounds())).dx.sign() == 0 &&
                               approximate_sign(f_x, x, y, first_precision) == 0)) {
          add(x, y);
        }
      }
    }
    for (const std::vector<const Stretch*>& on_arc : sketched.stretches) {
      if (shown_[0].size() == before && std::any_of(on_arc.begin(), on_arc.end(), spans_all_x))
        monotone_.push_back(on_arc[0]->strand);
    }
  }

  /// For a parametric stretch, horizontal asymptotes count too, and some point if it has no other to show.
  void add_extremes(const Stretch& stretch) {
    if (!may_widen(1, stretch.strand->y)) return;
    const Parameter_span span(*stretch.strand, stretch.ends);
    std::vector<Real> turns = span.roots_of(derivative_numerator(*span.curve.coordinates[1]));
    if (turns.empty() && !is_finite_end(stretch.ends[0]) && !is_finite_end(stretch.ends[1]))
      turns.push_back(halfway(span.ends[0], span.ends[1]));
    for (const Real& t : turns) add(span.at(0, t), span.at(1, t));
    for (const int side : {0, 1}) {
      if (stretch.ends[side] != nullptr) continue;
      const Real& t = span.ends[stretch.strand->is_rising ? side : 1 - side];
      if (const Real y = finite_limit(span.curve.coordinates[1], t)) add(1, y);
    }
  }

  static bool spans_all_x(const Stretch* stretch) { return stretch->ends[0] == nullptr && stretch->ends[1] == nullptr; }
  static bool is_whole_line(const Stretch& stretch) {
    return stretch.strand->carrier->is_straight() && spans_all_x(&stretch);
  }

  void add_line(const Stretch& stretch) {
    if (!is_whole_line(stretch)) return;
    const Exact_line& line = line_of(*stretch.strand->carrier);
    if (line.slope == 0 || !has_vertices_) add(make_rational(0), make_rational(line.intercept));
  }

  /// A line that crosses nothing may pass the window by. Then its point nearest to the middle is to be shown.
  bool add_if_missed(const Stretch& stretch, const Window& window) {
    if (!is_whole_line(stretch)) return false;
    const auto& [slope, intercept] = line_of(*stretch.strand->carrier);
    const mpq_class middle = (window.x[0] + window.x[1]) / 2;
    const mpq_class gap = (window.y[0] + window.y[1]) / 2 - slope * middle - intercept;
    if (2 * abs(gap) < window.y[1] - window.y[0] + abs(slope) * (window.x[1] - window.x[0])) return false;
    const mpq_class x = middle + gap * slope / (1 + slope * slope);
    add(make_rational(x), make_rational(slope * x + intercept));
    return true;
  }

  /// Likewise a monotone arc over all x. Then its point over the middle is to be shown.
  bool add_if_missed(const Strand& arc, const Window& window) {
    const auto side_at = [&](const mpq_class& x) {
      const Real y = point_over(arc, make_rational(x)).y;
      return compare(y, make_rational(window.y[0])) < 0 ? -1 : compare(y, make_rational(window.y[1])) > 0 ? 1 : 0;
    };
    if (side_at(window.x[0]) * side_at(window.x[1]) <= 0) return false;
    const Real middle = make_rational((window.x[0] + window.x[1]) / 2);
    add(middle, point_over(arc, middle).y);
    return true;
  }

  /// A curve such as a parabola leaves its notable points on one side only, and the window follows it there.
  Window fit(double aspect) const {
    Window window = window_around(shown_[0], shown_[1], aspect, unbounded_.empty());
    if (unbounded_.empty()) return window;
    const Range x = spread_of(shown_[0]);
    const Range y = spread_of(shown_[1]);
    const std::array far{make_rational(y[0] - (window.y[1] - window.y[0])),
                         make_rational(y[1] + (window.y[1] - window.y[0]))};
    std::vector<Real> ys = shown_[1];
    Range across = x;
    for (const Stretch* stretch : unbounded_) {
      for (const int side : {0, 1}) {
        const Spot* end = stretch->ends[side];
        if (end == nullptr) across[side] = x[side] + (2 * side - 1) * (window.x[1] - window.x[0]);
        if (end != nullptr && end->level != 0) ys.push_back(far[end->level > 0 ? 1 : 0]);
      }
    }
    slide(window.x, x, across);
    for (const Real& border : {make_rational(window.x[0]), make_rational(window.x[1])}) {
      for (const Sketched_curve& curve : sketch_.curves) {
        poll();
        for (Real& at : curve.heights(border)) ys.push_back(std::move(at));
      }
      for (const Stretch* stretch : unbounded_) {
        if (!stretch->strand->carrier->is_implicit() && lies_between(stretch->ends, border))
          ys.push_back(point_over(*stretch->strand, border).y);
      }
    }
    slide(window.y, y, spread_of(ys));
    return window;
  }

  static constexpr Interval nothing{std::numeric_limits<double>::infinity(), -std::numeric_limits<double>::infinity()};

  const Sketch& sketch_;
  std::vector<const Stretch*> unbounded_;
  Planar_map crossings_;                 // of those, unless the sketch is arranged
  std::vector<const Strand*> monotone_;  // the arcs over all x of implicit curves that have no extreme point
  bool has_vertices_ = false;
  std::array<std::vector<Real>, 2> shown_;             // the x and the y
  std::array<Interval, 2> reached_{nothing, nothing};  // something shown is at most `lo`, and something at least `hi`
};

}  // namespace planarc::detail
