// Faces: every cycle bounds one from outside, except the outline of a bounded component, which is a hole in one.
#pragma once

#include <vector>

#include "planarc/arrangement/detail/map_builder.hpp"
#include "planarc/core/detail/union_find.hpp"

namespace planarc::detail {

/// The connected components of the vertices and edges. Item 0 is infinity, and item v + 1 is vertex v.
inline Union_find connected_vertices(const Planar_map& map) {
  static_assert(at_infinity == -1);
  Union_find sets(count(map.vertices) + 1);
  for (const Map_edge& edge : map.edges) sets.unite(edge.ends[0] + 1, edge.ends[1] + 1);
  return sets;
}

/// V - E + F = 1 + C on the sphere, with infinity as a vertex.
inline bool satisfies_euler(const Planar_map& map, int components) {
  return count(map.vertices) + 1 - count(map.edges) + count(map.boundary) == 1 + components;
}

/// The first vertex of a bounded component is one of the outposts, and the last half-edge of its ring has the outside
/// on its left. The outpost's ray runs left of the whole component, so it meets the rim or an edge of a component that
/// starts further left. Taking the components from the left, the face of that half-edge is therefore known.
inline void find_faces(Planar_map& map, const std::vector<Outpost>& outposts) {
  constexpr int unlabeled = -1;
  constexpr int outline = -2;
  const auto label = [&](int start, int face) {
    for (int h = start; map.face[h] != face; h = map.next[h]) map.face[h] = face;
  };
  const auto add_face = [&](int h) {
    if (map.face[h] != unlabeled) return;
    label(h, count(map.boundary));
    map.boundary.push_back(h);
  };
  map.face.assign(map.next.size(), unlabeled);
  map.boundary.reserve(std::max(count(map.edges) - count(map.vertices), 0) + outposts.size() + 1);
  for (const Rim_end& end : map.rim) add_face(end.halfedge);
  if (map.rim.empty()) map.boundary.push_back(no_edge);
  map.unbounded_faces = count(map.boundary);

  Union_find sets = outposts.empty() ? Union_find(0) : connected_vertices(map);
  const auto is_first = [&](const Outpost& outpost) { return sets.find(outpost.vertex + 1) == outpost.vertex + 1; };
  for (const Outpost& outpost : outposts) {
    if (is_first(outpost) && !map.rings[outpost.vertex].empty()) label(map.rings[outpost.vertex].back(), outline);
  }
  for (int h = 0; h < count(map.next); ++h) add_face(h);

  std::vector<std::pair<int, int>> holes;
  std::vector<std::pair<int, int>> isolated;
  for (const Outpost& outpost : outposts) {
    if (!is_first(outpost)) continue;
    const int face = outpost.halfedge == no_edge ? map.corner_face() : map.face[outpost.halfedge];
    ensure(face >= 0, "a hole has no face");
    if (map.rings[outpost.vertex].empty()) {
      map.enclosing.emplace_back(outpost.vertex, face);
      isolated.emplace_back(face, outpost.vertex);
    } else {
      label(map.rings[outpost.vertex].back(), face);
      holes.emplace_back(face, map.rings[outpost.vertex].back());
    }
  }
  map.holes = Buckets(count(map.boundary), holes);
  map.isolated = Buckets(count(map.boundary), isolated);
  ensure(satisfies_euler(map, 1 + count(holes) + count(isolated)), "an arrangement breaks Euler's formula");
}

}  // namespace planarc::detail
