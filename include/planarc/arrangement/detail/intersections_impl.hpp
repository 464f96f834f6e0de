// What two pieces share, read off their arrangement.
#pragma once

#include <map>

#include "planarc/arrangement/detail/construction.hpp"
#include "planarc/arrangement/detail/spot_points.hpp"
#include "planarc/arrangement/figure.hpp"
#include "planarc/arrangement/intersections.hpp"

namespace planarc {
namespace detail {

/// Follows both pieces through the map, half-edge by half-edge.
class Piece_pair {
 public:
  explicit Piece_pair(const Planar_map& map) : map_(map) {
    std::vector<std::vector<int>> edges(map.stretches.size());
    for (int e = 0; e < count(map.edges); ++e) {
      for (const int s : map.members(e)) edges[s].push_back(e);
    }
    for (int s = 0; s < count(edges); ++s) {
      const Stretch& stretch = map.stretches[s];
      if (stretch.is_backward) std::reverse(edges[s].begin(), edges[s].end());
      for (const int e : edges[s]) routes_[stretch.owner].push_back({2 * e + static_cast<int>(stretch.is_backward), s});
    }
  }

  Intersections find() const {
    Intersections found;
    std::multimap<int, int> passes;  // of the second piece: a vertex, and the number of steps before it
    std::multimap<int, int> steps;   // likewise: an edge
    for (int j = 0; j <= count(routes_[1]); ++j) {
      if (vertex_before(1, j) != at_infinity) passes.emplace(vertex_before(1, j), j);
      if (j < count(routes_[1])) steps.emplace(step(1, j) / 2, j);
    }
    for (int i = 0; i <= count(routes_[0]); ++i) {
      for (auto [pass, end] = passes.equal_range(vertex_before(0, i)); pass != end; ++pass)
        add_point(i, pass->second, found);
      if (i == count(routes_[0])) break;
      for (auto [same, end] = steps.equal_range(step(0, i) / 2); same != end; ++same)
        add_overlap(i, same->second, found);
    }
    return found;
  }

 private:
  struct Step {
    int halfedge;
    int stretch;
  };

  int step(int k, int i) const { return i >= 0 && i < count(routes_[k]) ? routes_[k][i].halfedge : no_edge; }

  int vertex_before(int k, int i) const {
    return step(k, i) != no_edge ? map_.source(step(k, i)) : i > 0 ? map_.target(step(k, i - 1)) : at_infinity;
  }

  /// At the start of step i, or at its end.
  std::optional<Algebraic_real> parameter(int k, int i, bool at_end) const {
    const auto [halfedge, stretch] = routes_[k][i];
    const int side = halfedge % 2 == static_cast<int>(at_end) ? 0 : 1;
    Real t = parameter_at(*map_.stretches[stretch].strand, map_.end_spot(halfedge / 2, side, stretch), side);
    return t ? std::optional(wrap(std::move(t))) : std::nullopt;
  }

  void add_point(int i, int j, Intersections& found) const {
    const auto spokes = [&](int k, int n) {
      return std::array{step(k, n - 1) == no_edge ? no_edge : step(k, n - 1) ^ 1, step(k, n)};
    };
    const std::array first = spokes(0, i);
    const std::array second = spokes(1, j);
    for (const int h : first) {
      if (h != no_edge && (h == second[0] || h == second[1])) return;
    }
    // They cross if their spokes alternate round the vertex.
    const int vertex = vertex_before(0, i);
    std::vector<bool> is_first;
    for (const int h : map_.rings[vertex]) {
      if (h == first[0] || h == first[1] || h == second[0] || h == second[1])
        is_first.push_back(h == first[0] || h == first[1]);
    }
    const auto at = [&](int k, int n) {
      return step(k, n) != no_edge ? parameter(k, n, false) : parameter(k, n - 1, true);
    };
    found.points.push_back(
        {wrap(point_of(map_.spot(vertex))), at(0, i), at(1, j), is_first.size() == 4 && is_first[0] == is_first[2]});
  }

  /// Adds the overlap that starts with these steps, if one does.
  void add_overlap(int i, int j, Intersections& found) const {
    const int way = step(0, i) == step(1, j) ? 1 : -1;
    const auto share = [&](int n) {
      return step(0, i + n) != no_edge && step(1, j + way * n) == (way > 0 ? step(0, i + n) : step(0, i + n) ^ 1);
    };
    const auto goes_on = [&](int n) {
      return share(n - 1) && share(n) && vertex_before(0, i + n) != at_infinity &&
             step(0, i + n) / 2 != step(0, i + n - 1) / 2;
    };
    if (goes_on(0)) return;
    int last = 0;
    while (goes_on(last + 1)) ++last;
    found.overlaps.push_back({parameter(0, i, false), parameter(0, i + last, true), parameter(1, j, way < 0),
                              parameter(1, j + way * last, way > 0)});
  }

  const Planar_map& map_;
  std::array<std::vector<Step>, 2> routes_;
};

}  // namespace detail

PLANARC_DEFINE Intersections intersections(const Piece& a, const Piece& b, const Options& options) {
  const detail::Call<> call(options);
  detail::Planar_map map;
  detail::build_map({detail::Access::data(Figure(a)), detail::Access::data(Figure(b))}, map);
  return detail::Piece_pair(map).find();
}

}  // namespace planarc
