// Figures in pixels: strokes, and outlines of faces and regions, whatever the output format.
#pragma once

#include <vector>

#include "planarc/draw/detail/parametric_tracing.hpp"
#include "planarc/draw/detail/sketch.hpp"

namespace planarc::detail {

class Scene {
 public:
  Scene(const Sketch& sketch, const Viewport& view)
      : sketch_(sketch),
        map_(sketch.map),
        screen_(view),
        curves_(sketch.curves.size()),
        traces_(map_.stretches.size()) {
    parallel_for(
        count(curves_),
        [&](int c) { curves_[c].arcs = Tracer(*sketch.curves[c].curve, sketch.curves[c].turns, view, 0.42).trace(); },
        true, curves_.size() > 1 ? "tracing" : "");
    parallel_for(count(traces_), [&](int s) { traces_[s] = trace(*map_.stretches[s].strand, map_.stretches[s].ends); });
  }

  const Screen& screen() const { return screen_; }

  /// For one of `Sketch::curves`, as `Tracer::trace`.
  const std::vector<Pixel_path>& arcs(int curve) const { return curves_[curve].arcs; }

  /// Paths within half a pixel of the figure.
  std::vector<Pixel_path> strokes(int figure) const {
    std::vector<Pixel_path> paths;
    for (const Stretch& stretch : sketch_.stretches_of(figure)) {
      for (const Pixel_path& part : screen_.visible(trace_of(stretch))) paths.push_back(simplified(part, 0.05));
    }
    return paths;
  }

  /// Closed paths whose even-odd interior is the face. Requires: the sketch is arranged.
  std::vector<Pixel_path> face_outlines(int face) const {
    std::vector<Pixel_path> paths{map_.boundary[face] == no_edge ? frame() : outline(map_.boundary[face])};
    for (const int h : map_.holes[face]) paths.push_back(outline(h));
    return paths;
  }

  /// The same for the inside of a figure that is a region.
  ///
  /// Each end at infinity goes on counterclockwise along the border to the first corner. That closes every contour,
  /// and none of these paths parts the corner face from the outside, so that face is left with an even winding number.
  std::vector<Pixel_path> region_outlines(int figure) const {
    std::vector<Pixel_path> paths;
    for (const Stretch& stretch : sketch_.stretches_of(figure)) {
      Pixel_path path = simplified(trace_of(stretch), 0.05);
      for (const int side : {1, 0}) {
        if (!is_finite_end(stretch.ends[side])) {
          for (int i = rim_side(stretch.ends[side], side); i >= 0; --i) path.push_back(screen_.corner(i));
        }
        if (side == 1 || !stretch.is_backward) std::reverse(path.begin(), path.end());
      }
      // A contour that starts where the last one has closed may as well go on with it.
      const bool goes_on = !paths.empty() && std::hypot(path[0][0] - paths.back().back()[0],
                                                        path[0][1] - paths.back().back()[1]) < 10 * Screen::negligible;
      if (!goes_on) paths.emplace_back();
      paths.back().insert(paths.back().end(), path.begin() + (goes_on ? 1 : 0), path.end());
    }
    if (map_.figures[figure].drawing->corner_winding != 0) paths.push_back(frame());
    return paths;
  }

 private:
  struct Place {
    Real x;
    double position;
  };

  struct Traced_curve {
    std::vector<Pixel_path> arcs;
    Lazy<std::vector<Place>> places;
  };

  Pixel_path frame() const { return {screen_.corner(0), screen_.corner(1), screen_.corner(2), screen_.corner(3)}; }

  const Pixel_path& trace_of(const Stretch& stretch) const { return traces_[&stretch - map_.stretches.data()]; }

  /// The number of the `Rim_side` of an end at infinity.
  static int rim_side(const Spot* end, int side) { return end == nullptr ? 2 * side : end->level > 0 ? 1 : 3; }

  /// From one `end_pixel` to the other.
  Pixel_path trace(const Strand& strand, const std::array<const Spot*, 2>& ends) const {
    if (strand.is_vertical) return {screen_.pixel(*ends[0]), screen_.pixel(*ends[1])};
    if (!strand.carrier->is_implicit()) return Parametric_tracer(screen_, strand, ends).trace();

    // Pixels cannot tell on which side of an end a point is that has nearly its x. There the trace is left out, and the
    // places at which the arc may turn are compared exactly. A part of a step is as close to its chord as the step.
    constexpr double doubt = 2 * Screen::negligible;
    const int curve = sketch_.number_of(strand.carrier);
    const Pixel_path& whole = arcs(curve)[strand.index];
    const Pixel last = screen_.end_pixel(ends[1], 1);
    Pixel_path path{screen_.end_pixel(ends[0], 0)};
    const Interval all{path[0][0] - doubt, last[0] + doubt};
    const Interval sure{ends[0] == strand.ends[0] ? -1 : path[0][0] + doubt,
                        ends[1] == strand.ends[1] ? screen_.length(0) + 1 : last[0] - doubt};
    const auto add_places = [&](double from, double to) {
      if (whole.empty() || from >= to) return;
      const std::vector<Place>& places = places_of(curve);
      auto place =
          std::partition_point(places.begin(), places.end(), [&](const Place& p) { return p.position < from; });
      for (; place != places.end() && place->position < to; ++place) {
        if (lies_between(ends, place->x))
          path.push_back(screen_.view().pixel(place->x, curve_of(*strand.carrier).ordinate(strand.index, place->x)));
      }
    };
    add_places(all.lo, sure.lo);
    auto p = std::partition_point(whole.begin(), whole.end(), [&](const Pixel& q) { return q[0] < sure.lo; });
    for (; p != whole.end() && (*p)[0] < sure.hi; ++p) path.push_back(*p);
    add_places(std::max(sure.lo, sure.hi), all.hi);
    path.push_back(last);
    return path;
  }

  /// The borders of the viewport, and the curve's `places` between them.
  const std::vector<Place>& places_of(int curve) const {
    return curves_[curve].places.get([&] {
      const auto& [left, right] = screen_.borders(0);
      std::vector<Place> places{{left, 0}};
      for (const Real& x : sketch_.curves[curve].places()) {
        if (compare(left, x) < 0 && compare(x, right) < 0) places.push_back({x, screen_.view().x.position(x)});
      }
      places.push_back({right, screen_.length(0)});
      return places;
    });
  }

  Pixel_path outline(int start) const {
    Pixel_path path;
    for (const int h : map_.cycle(start)) {
      const int edge = h / 2;
      Pixel_path along = simplified(trace(map_.strand_of(edge), {map_.end_spot(edge, 0), map_.end_spot(edge, 1)}), 0.2);
      if (h % 2 == 1) std::reverse(along.begin(), along.end());
      path.insert(path.end(), along.begin(), along.end());
      if (map_.target(h) != at_infinity) continue;
      // Counterclockwise round the border to where the boundary returns.
      const auto side_of = [&](int g) { return rim_side(map_.end_spot(g / 2, g % 2), g % 2); };
      const int side = side_of(h ^ 1);
      const int corners = side - side_of(map_.next[h]) + ((h ^ 1) == map_.rim.front().halfedge ? 4 : 0);
      for (int i = 0; i < corners; ++i) path.push_back(screen_.corner((side - i + 4) % 4));
    }
    return path;
  }

  const Sketch& sketch_;
  const Planar_map& map_;
  Screen screen_;
  std::vector<Traced_curve> curves_;
  std::vector<Pixel_path> traces_;  // of each stretch
};

}  // namespace planarc::detail
