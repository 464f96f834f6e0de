// The half-edge structure of an arrangement, as arrays.
//
// Half-edge 2 e runs along edge e to the right, or upwards, and half-edge 2 e + 1 runs back. Each has its face on its
// left. All ends at infinity meet in one imaginary vertex, so every boundary is a cycle.
#pragma once

#include <numeric>
#include <span>
#include <vector>

#include "planarc/arrangement/detail/drawing.hpp"
#include "planarc/arrangement/detail/spot_list.hpp"
#include "planarc/core/detail/plain_array.hpp"
#include "planarc/path/detail/rough_line.hpp"

namespace planarc::detail {

inline constexpr int at_infinity = -1;  ///< in place of a vertex
inline constexpr int no_edge = -1;      ///< in place of an edge or a half-edge

/// Lists of integers, one for each of 0, 1, ..., in one array.
class Buckets {
 public:
  Buckets() = default;

  /// `entries` are pairs of a bucket and a value. Their order is kept.
  Buckets(int buckets, const std::vector<std::pair<int, int>>& entries)
      : ends_(buckets + 1, 0), values_(entries.size(), 0) {
    for (const auto& entry : entries) ++ends_[entry.first + 1];
    std::partial_sum(ends_.begin(), ends_.end(), ends_.begin());
    for (const auto& [bucket, value] : entries) values_[ends_[bucket]++] = value;
  }

  void reserve(int buckets, int values) {
    ends_.reserve(buckets);
    values_.reserve(values);
  }
  /// Adds to the list that `finish` will close.
  void append(int value) { values_.push_back(value); }
  void finish() { ends_.push_back(count(values_)); }
  void trim() {
    ends_.trim();
    values_.trim();
  }

  std::span<int> operator[](int i) { return {values_.begin() + start(i), values_.begin() + ends_[i]}; }
  std::span<const int> operator[](int i) const { return {values_.begin() + start(i), values_.begin() + ends_[i]}; }

 private:
  int start(int i) const { return i == 0 ? 0 : ends_[i - 1]; }

  Plain_array<int> ends_;
  Plain_array<int> values_;
};

/// A range of `Planar_map::bundled`: stretches that overlap, ascending.
struct Bundle {
  int first;
  int size;
};

struct Map_edge {
  Bundle bundle;
  std::array<int, 2> ends;
  int under;  ///< the edge just below it where it starts, or `no_edge`
};

/// A vertical line on which something happens.
struct Map_column {
  int first_vertex;
  int lowest_edge = no_edge;  ///< a vertical one that comes from infinity
  const Spot* far = nullptr;  ///< null, or an end at infinity with this x
};

enum class Rim_side { left, top, right, bottom };

/// A half-edge that comes from infinity.
struct Rim_end {
  int halfedge;
  Rim_side side;
  int column;  ///< void on the left and the right
};

struct Map_figure {
  std::shared_ptr<const Poly2> equation{};   ///< of a whole curve
  const Conic_carrier* conic = nullptr;      ///< in its place, if that spells it out
  std::shared_ptr<const Drawing> drawing{};  ///< of anything else
  bool is_square_free = true;

  bool has_sign() const { return !drawing || drawing->is_closed; }
};

struct Planar_map {
  std::vector<Map_figure> figures;
  std::vector<Shared_carrier> carriers;  ///< of the whole curves
  std::vector<Stretch> stretches;        ///< of all figures, in their order
  std::vector<int> bundled;
  std::vector<std::array<int, 2>> stretch_vertices;

  Spot_list vertices;           ///< ordered by x, then y
  Plain_array<Map_edge> edges;  ///< those of a stretch ascend
  Plain_array<Map_column> columns;
  std::vector<std::pair<int, int>> dots;  ///< a vertex, and a figure that has it as an isolated point; ascending

  Buckets rings;  ///< the half-edges that leave each vertex, counterclockwise from just right of straight down
  std::vector<Rim_end> rim;   ///< clockwise from the bottom left
  Plain_array<int> next;      ///< for each half-edge
  std::vector<int> face;      ///< for each half-edge
  std::vector<int> boundary;  ///< for each face, a half-edge of its outer cycle; `no_edge` if it surrounds everything
  int unbounded_faces = 0;    ///< they come first
  Buckets holes;              ///< for each face, a half-edge of each inner cycle
  Buckets isolated;           ///< for each face, its isolated vertices
  std::vector<std::pair<int, int>> enclosing;  ///< an isolated vertex and its face; ascending

  int source(int halfedge) const { return edges[halfedge / 2].ends[halfedge % 2]; }
  int target(int halfedge) const { return source(halfedge ^ 1); }

  std::span<const int> members(int edge) const {
    return std::span(bundled).subspan(edges[edge].bundle.first, edges[edge].bundle.size);
  }
  const Strand& strand_of(int edge) const { return *stretches[bundled[edges[edge].bundle.first]].strand; }
  bool is_vertical(int edge) const { return strand_of(edge).is_vertical; }

  /// An omitted one is a crossing of two straight tracks, whose slopes differ in doubles; a vertical may pass too. Its
  /// ring starts with the edges that leave it to the right, from below.
  const Spot& spot(int vertex) const {
    return vertices.at(vertex, [&](int v) -> Spot {
      const Strand& p = strand_of(rings[v][1] / 2);
      const Strand& q = strand_of(rings[v][0] / 2);
      const auto [x, y] = rough_crossing(Rough_line::of(*p.carrier), Rough_line::of(*q.carrier));
      return {.x = x, .y = y, .on = {&p, &q}, .kind = Spot::Kind::meeting, .is_transversal = true};
    });
  }

  /// One end of an edge, as the stretch itself has it if it ends there too; null if x is infinite.
  const Spot* end_spot(int edge, int side, int stretch) const {
    const int v = edges[edge].ends[side];
    return v == stretch_vertices[stretch][side] ? stretches[stretch].ends[side] : &spot(v);
  }
  const Spot* end_spot(int edge, int side) const { return end_spot(edge, side, members(edge)[0]); }

  /// The face of the points far to the left, below all edges.
  int corner_face() const { return rim.empty() ? 0 : face[rim.back().halfedge]; }

  /// A face that touches the vertex.
  int face_at(int vertex) const {
    if (!rings[vertex].empty()) return face[rings[vertex][0]];
    return std::lower_bound(enclosing.begin(), enclosing.end(), std::pair(vertex, 0))->second;
  }

  /// Calls `visit` with the figure of each stretch or dot at the vertex; with some more than once.
  template <class Visit>
  void for_owners_at(int vertex, const Visit& visit) const {
    for (const int h : rings[vertex]) {
      for (const int s : members(h / 2)) visit(stretches[s].owner);
    }
    auto dot = std::lower_bound(dots.begin(), dots.end(), std::pair(vertex, 0));
    for (; dot != dots.end() && dot->first == vertex; ++dot) visit(dot->second);
  }

  /// The half-edges of a cycle, starting with the given one.
  std::vector<int> cycle(int start) const {
    std::vector<int> halfedges{start};
    while (next[halfedges.back()] != start) halfedges.push_back(next[halfedges.back()]);
    return halfedges;
  }
};

}  // namespace planarc::detail
