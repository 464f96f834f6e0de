// What strokes would not show: singular points, isolated points and tiny ovals. They come from each figure alone.
#pragma once

#include <map>
#include <set>
#include <tuple>
#include <vector>

#include "planarc/curve/detail/components.hpp"
#include "planarc/curve/detail/singularity.hpp"
#include "planarc/draw/detail/scene.hpp"

namespace planarc::detail {

class Marker {
 public:
  Marker(const Sketch& sketch, const Scene& scene)
      : sketch_(sketch), scene_(scene), view_(scene.screen().view()), tests_(sketch.curves.size()) {}

  std::vector<Plot_mark> marks() && {
    auto dot = sketch_.dots.begin();
    for (figure_ = 0; figure_ < count(sketch_.map.figures); ++figure_) {
      poll();
      lines_.clear();
      std::map<int, std::vector<const Stretch*>> on_curves;
      for (const Stretch& stretch : sketch_.stretches_of(figure_)) {
        const Strand& strand = *stretch.strand;
        if (strand.carrier->is_implicit()) {
          on_curves[sketch_.number_of(strand.carrier)].push_back(&stretch);
        } else if (!sketch_.map.figures[figure_].drawing) {
          add_line(strand);
        }
      }
      for (const auto& [curve, stretches] : on_curves) {
        mark_tiny_ovals(curve, stretches);
        mark_singular_points(curve, stretches);
      }
      for (; dot != sketch_.dots.end() && dot->second == figure_; ++dot) {
        add(is_on_line(coordinate_of(*dot->first, 0)) ? Kind::singular : Kind::isolated,
            scene_.screen().pixel(*dot->first));
      }
    }
    return std::move(marks_);
  }

 private:
  using Kind = Plot_mark::Kind;

  /// A mark that an earlier figure has at the same place is not repeated.
  void add(Kind kind, const Pixel& at) {
    if (!view_.is_inside(at)) return;
    const std::tuple key(kind, std::llround(at[0] * 7), std::llround(at[1] * 7));
    if (owners_.emplace(key, figure_).first->second == figure_) marks_.push_back({kind, at, figure_});
  }

  /// A whole curve lists its vertical lines first, from the left.
  void add_line(const Strand& line) {
    if (line.is_vertical) return lines_.push_back(line.ends[0]->exact->x);
    for (const Real& x : lines_) add(Kind::singular, view_.pixel(x, point_over(line, x).y));
  }

  bool is_on_line(const Real& x) const { return find_slot(lines_, x) % 2 == 1; }

  void mark_singular_points(int number, const std::vector<const Stretch*>& stretches) {
    const Curve& curve = *sketch_.curves[number].curve;
    std::set<int> nodes;
    for (const Stretch* stretch : stretches) {
      for (const int side : {0, 1}) {
        const Spot* end = stretch->ends[side];
        if (is_finite_end(end) && end == stretch->strand->ends[side]) nodes.insert(end->index);
      }
    }
    for (const int node : nodes) {
      const Event_line& event = curve.events()[curve.table().nodes[node].first];
      const Fiber_point& point = event.points[curve.table().nodes[node].second];
      const Pixel at = view_.pixel(event.x, point.y);
      if (view_.is_inside(at) && (is_on_line(event.x) || tests_[number].is_singular(curve, event, point)))
        add(Kind::singular, at);
    }
    for (const Real& x : lines_) {
      poll();
      if (!view_.is_inside({view_.x.position(x), 1})) continue;
      for (const Real& y : sketch_.curves[number].heights(x)) add(Kind::singular, view_.pixel(x, y));
    }
  }

  void mark_tiny_ovals(int number, const std::vector<const Stretch*>& stretches) {
    constexpr double smallest_visible = 4;
    const Components components(*sketch_.curves[number].curve);
    const Interval empty{Interval::whole().hi, Interval::whole().lo};
    std::vector<Bounding_box> boxes(components.bounded.size(), {empty, empty});
    for (int arc = 0; arc < count(scene_.arcs(number)); ++arc) {
      Bounding_box& box = boxes[components.of_arc[arc]];
      for (const auto& [x, y] : scene_.arcs(number)[arc])
        box = {{std::min(box.x.lo, x), std::max(box.x.hi, x)}, {std::min(box.y.lo, y), std::max(box.y.hi, y)}};
    }
    std::set<int> drawn;
    for (const Stretch* stretch : stretches) drawn.insert(components.of_arc[stretch->strand->index]);
    for (const int component : drawn) {
      const auto& [x, y] = boxes[component];
      // A trace that comes from beyond a side starts on it, but for the error of its position.
      if (view_.is_inside({x.lo - Screen::negligible, y.lo}) && view_.is_inside({x.hi + Screen::negligible, y.hi}) &&
          std::max(x.hi - x.lo, y.hi - y.lo) < smallest_visible) {
        add(Kind::tiny_oval, {(x.lo + x.hi) / 2, (y.lo + y.hi) / 2});
      }
    }
  }

  const Sketch& sketch_;
  const Scene& scene_;
  const Viewport& view_;
  std::vector<Singularity_test> tests_;
  int figure_ = 0;
  std::vector<Real> lines_;  // the vertical ones of that figure, if it is a whole curve
  std::map<std::tuple<Kind, int64, int64>, int> owners_;
  std::vector<Plot_mark> marks_;
};

}  // namespace planarc::detail
