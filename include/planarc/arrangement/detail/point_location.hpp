// Point location in logarithmically many comparisons: find the column or slab, then the first edge above the point.
#pragma once

#include <bit>
#include <vector>

#include "planarc/arrangement/detail/planar_map.hpp"
#include "planarc/arrangement/detail/spot_order.hpp"

namespace planarc::detail {

struct Map_location {
  enum class Kind { vertex, edge, face };
  Kind kind;
  int index;
};

/// A segment tree over the slabs, with the edges that span each node from below. Slab c lies just left of column c.
///
/// All edges have one order that agrees with the vertical order wherever there is one: each goes just after the edge
/// that was under it when it started. So what one node has shown narrows the search in the next.
class Location_index {
 public:
  /// The map must outlive this object.
  explicit Location_index(const Planar_map& map)
      : map_(map), slabs_(count(map.columns) + 1), last_slab_(map.edges.size()), rank_(map.edges.size()) {
    std::vector<int> column_of(map.vertices.size());
    for (int c = 0; c < count(map.columns); ++c)
      std::fill(column_of.begin() + first_vertex(c), column_of.begin() + first_vertex(c + 1), c);
    std::vector<int> columns(map.next.size());
    for (int h = 0; h < count(map.next); ++h) columns[h] = map.source(h) == at_infinity ? 0 : column_of[map.source(h)];
    for (const auto& [h, side, column] : map.rim)
      columns[h] = side == Rim_side::left ? -1 : side == Rim_side::right ? slabs_ - 1 : column;

    std::vector<int> over(map.edges.size(), no_edge);
    int lowest = no_edge;
    for (int e = 0; e < count(map.edges); ++e)
      over[e] = std::exchange(map.edges[e].under == no_edge ? lowest : over[map.edges[e].under], e);
    std::vector<std::pair<int, int>> entries;
    for (int e = lowest, rank = 0; e != no_edge; e = over[e]) {
      if (rank % 1024 == 0) poll();
      rank_[e] = rank++;
      last_slab_[e] = columns[2 * e + 1];
      for (int lo = slabs_ + columns[2 * e] + 1, hi = slabs_ + last_slab_[e] + 1; lo < hi; lo /= 2, hi /= 2) {
        if (lo % 2 == 1) entries.emplace_back(lo++, e);
        if (hi % 2 == 1) entries.emplace_back(--hi, e);
      }
    }
    spanning_ = Buckets(2 * slabs_, entries);
  }

  int first_vertex(int column) const {
    return column < count(map_.columns) ? map_.columns[column].first_vertex : count(map_.vertices);
  }

  const Spot& spot_in(int column) const {
    return map_.columns[column].far != nullptr ? *map_.columns[column].far : map_.spot(first_vertex(column));
  }

  /// 2 c + 1 on column c, and 2 c in slab c.
  int slot_of(const Spot& p, Spot_order& order) const {
    return search(0, count(map_.columns), [&](int c) { return order.compare_x(p, spot_in(c)); });
  }

  /// The edges that pass over a slot, in no order.
  std::vector<int> edges_over(int slot) const {
    std::vector<int> edges;
    for (int node = slabs_ + slot / 2; node > 0; node /= 2) {
      for (const int e : spanning_[node]) {
        if (slot % 2 == 0 || last_slab_[e] > slot / 2) edges.push_back(e);
      }
    }
    return edges;
  }

  PLANARC_DOOR
  Map_location locate(const Spot& p) const {
    Spot_order order;
    const int slot = slot_of(p, order);
    const int slab = slot / 2;
    int higher = 0;  // the first vertex of the column above the point
    if (slot % 2 == 1) {
      const int place =
          search(first_vertex(slab), first_vertex(slab + 1), [&](int v) { return order.compare_y(p, map_.spot(v)); });
      higher = place / 2;
      if (place % 2 == 1) return {Map_location::Kind::vertex, higher};
      const int edge = higher == first_vertex(slab) ? map_.columns[slab].lowest_edge : rising_edge(higher - 1);
      if (edge != no_edge) return {Map_location::Kind::edge, edge};
    }
    const auto side = [&](int e) {
      if (slot % 2 == 0 || last_slab_[e] > slab) return order.side(p, map_.strand_of(e));
      const int end = map_.edges[e].ends[1];
      return end == at_infinity ? -map_.end_spot(e, 1)->level : end < higher ? 1 : -1;
    };
    int below = no_edge;
    int above = no_edge;
    for (int depth = static_cast<int>(std::bit_width(static_cast<unsigned>(slabs_ + slab))) - 1; depth >= 0; --depth) {
      const std::span<const int> edges = spanning_[(slabs_ + slab) >> depth];
      const int place = search(0, count(edges), [&](int i) {
        if (below != no_edge && rank_[edges[i]] < rank_[below]) return 1;
        return above != no_edge && rank_[edges[i]] > rank_[above] ? -1 : side(edges[i]);
      });
      const int i = place / 2;
      if (place % 2 == 1) return {Map_location::Kind::edge, edges[i]};
      if (i > 0 && (below == no_edge || rank_[edges[i - 1]] > rank_[below])) below = edges[i - 1];
      if (i < count(edges) && (above == no_edge || rank_[edges[i]] < rank_[above])) above = edges[i];
    }
    return {Map_location::Kind::face, above != no_edge ? map_.face[2 * above + 1] : top_face(slab)};
  }

 private:
  /// 2 i + 1 for an i with the sign 0, or else 2 i for the first i with a negative one.
  static int search(int lo, int hi, Function_ref<int(int)> sign) {
    while (lo < hi) {
      const int middle = (lo + hi) / 2;
      const int order = sign(middle);
      if (order == 0) return 2 * middle + 1;
      (order < 0 ? hi : lo) = order < 0 ? middle : middle + 1;
    }
    return 2 * lo;
  }

  int rising_edge(int vertex) const {
    const std::span<const int> ring = map_.rings[vertex];
    const auto left = std::partition_point(ring.begin(), ring.end(), [](int h) { return h % 2 == 0; });
    return left != ring.begin() && map_.is_vertical(left[-1] / 2) ? left[-1] / 2 : no_edge;
  }

  int top_face(int slab) const {
    const auto after = std::partition_point(map_.rim.begin(), map_.rim.end(), [&](const Rim_end& end) {
      return end.side == Rim_side::left || (end.side == Rim_side::top && end.column < slab);
    });
    return after == map_.rim.begin() ? map_.corner_face() : map_.face[after[-1].halfedge];
  }

  const Planar_map& map_;
  int slabs_;
  std::vector<int> last_slab_;  // for each edge
  std::vector<int> rank_;
  Buckets spanning_;
};
PLANARC_COMPILED(arrangement, Map_location Location_index::locate<>(const Spot&) const);

}  // namespace planarc::detail
