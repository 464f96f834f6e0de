#pragma once

#include <memory>
#include <vector>

#include "planarc/arrangement/detail/figure_data.hpp"
#include "planarc/arrangement/detail/signs.hpp"

namespace planarc::detail {

/// The closure of the part of the first curve on which a formula holds, whose polynomials are the other curves.
inline std::shared_ptr<const Drawing> restricted(const Sampled_map& sampled, const Formula& formula) {
  const Planar_map& map = sampled.map;
  const std::vector<char> selected = select_cells(
      sampled, [&](std::span<const int> signs) { return signs[0] == 0 && formula.holds(signs.subspan(1)); });
  const auto has_edge = [&](int halfedge) { return selected[map.boundary.size() + halfedge / 2] != 0; };

  std::vector<Stretch> parts;
  std::vector<std::pair<int, int>> open(map.stretches.size(), {at_infinity, 0});  // the last vertex and part of each
  for (int e = 0; e < count(map.edges); ++e) {
    if (!has_edge(2 * e)) continue;
    const int s = map.members(e)[0];
    auto& [vertex, part] = open[s];
    if (vertex == at_infinity || vertex != map.edges[e].ends[0]) {
      part = count(parts);
      parts.push_back({map.stretches[s].strand, {map.end_spot(e, 0), nullptr}});
    }
    parts[part].ends[1] = map.end_spot(e, 1);
    vertex = map.edges[e].ends[1];
  }
  const auto drawing = std::make_shared<Drawing>();
  for (const Stretch& part : parts) drawing->add_copy(part);
  for (int v = 0; v < count(map.vertices); ++v) {
    if (selected[map.boundary.size() + map.edges.size() + v] != 0 &&
        std::none_of(map.rings[v].begin(), map.rings[v].end(), has_edge)) {
      drawing->dots.push_back(drawing->keep(map.spot(v)));
    }
  }
  return drawing;
}

}  // namespace planarc::detail
