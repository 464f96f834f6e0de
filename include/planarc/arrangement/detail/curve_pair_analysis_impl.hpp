// The lines of a pair are read off the arrangement of its two curves.
#pragma once

#include "planarc/arrangement/curve_pair_analysis.hpp"
#include "planarc/arrangement/detail/construction.hpp"
#include "planarc/arrangement/detail/signs.hpp"

namespace planarc::detail {

inline Pair_line cross_section(const Sampled_map& sampled, const Real& x) {
  const Planar_map& map = sampled.map;
  const Location_index& index = sampled.index();
  Pair_line line{wrap(x)};
  const auto mark = [&](int edge, bool& first, bool& second) {
    for (const int s : map.members(edge)) (map.stretches[s].owner == 0 ? first : second) = true;
  };
  Spot_order order;
  const int slot = index.slot_of(known_spot(x, x), order);
  for (const int e : index.edges_over(slot)) {
    Pair_point& point = line.points.emplace_back(Pair_point{wrap(point_over(map.strand_of(e), x).y)});
    mark(e, point.on_first, point.on_second);
  }
  if (slot % 2 == 1) {
    const int vertical = map.columns[slot / 2].lowest_edge;
    if (vertical != no_edge) mark(vertical, line.first_is_vertical_line, line.second_is_vertical_line);
    for (int v = index.first_vertex(slot / 2); v < index.first_vertex(slot / 2 + 1); ++v) {
      Pair_point& point = line.points.emplace_back(Pair_point{wrap(order.exact(map.spot(v))->y)});
      for (const int h : map.rings[v]) {
        if (!map.is_vertical(h / 2)) mark(h / 2, point.on_first, point.on_second);
      }
      for (const auto& [vertex, owner] : map.dots) (owner == 0 ? point.on_first : point.on_second) |= vertex == v;
    }
  }
  sort_by(line.points, [](const Pair_point& a, const Pair_point& b) {
    return compare_distinct(Access::data(a.y), Access::data(b.y)) < 0;
  });
  return line;
}

PLANARC_DEFINE std::shared_ptr<const Pair_data> analyze_pair(Poly2 first, Poly2 second) {
  const std::shared_ptr<const Sampled_map> sampled = build_map(whole_curves({std::move(first), std::move(second)}));
  std::vector<Real> xs;
  Spot_order order;
  for (int c = 0; c < count(sampled->map.columns); ++c) xs.push_back(order.exact(sampled->index().spot_in(c))->x);
  for (const Shared_carrier& carrier : sampled->map.carriers) {
    for (int e = 0; carrier->is_implicit() && e < count(curve_of(*carrier).events()); ++e) {
      const Real& x = curve_of(*carrier).events()[e].x;
      if (const int slot = find_slot(xs, x); slot % 2 == 0) xs.insert(xs.begin() + slot / 2, x);
    }
  }
  const auto data = std::make_shared<Pair_data>();
  data->events.resize(xs.size());
  data->intervals.resize(xs.size() + 1);
  parallel_for(count(data->intervals), [&](int i) {
    const bool is_last = i == count(xs);
    const Dyadic sample = short_number_between({i > 0 ? xs[i - 1].get() : nullptr}, {is_last ? nullptr : xs[i].get()});
    data->intervals[i] = cross_section(*sampled, make_rational(sample.to_rational()));
    if (!is_last) data->events[i] = cross_section(*sampled, xs[i]);
  });
  return data;
}

}  // namespace planarc::detail
