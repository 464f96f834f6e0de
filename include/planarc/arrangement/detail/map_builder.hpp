// Writes down what a sweep finds: vertices, edges, vertical edges, and the order round each vertex and round infinity.
#pragma once

#include <algorithm>
#include <span>
#include <string>
#include <vector>

#include "planarc/arrangement/detail/agenda.hpp"
#include "planarc/arrangement/detail/planar_map.hpp"

namespace planarc::detail {

/// A vertex with no edge to its left or below it, and a half-edge that has the face on its left; `no_edge` stands for
/// the face at the corner.
struct Outpost {
  int vertex;
  int halfedge;
};

class Map_builder {
 public:
  /// Requires: the map has its stretches, and nothing else.
  explicit Map_builder(Planar_map& map) : map_(map), has_ended_(map.stretches.size()) {
    const int n = count(map.stretches);
    has_only_lines_ =
        std::ranges::all_of(map.stretches, [](const Stretch& s) { return s.strand->carrier->is_straight(); });
    map.bundled.resize(n);
    std::iota(map.bundled.begin(), map.bundled.end(), 0);
    map.stretch_vertices.assign(n, {at_infinity, at_infinity});
    map.columns.reserve(3 * n / 2);
    map.edges.reserve(3 * n / 2);
    map.next.reserve(3 * n);
    map.rings.reserve(3 * n / 2, 3 * n);
  }

  const Planar_map& map() const { return map_; }
  const std::vector<Outpost>& outposts() const { return outposts_; }

  void start_column() { map_.columns.push_back({count(map_.vertices)}); }

  /// `at_infinity` for a spot that is. One that `is_lasting` belongs to a stretch or a dot. At one that `is_swap`, only
  /// the two tracks pass whose leaders made the spot.
  int add_vertex(const Spot& spot, bool is_lasting, bool is_swap) {
    if (spot.level != 0) return at_infinity;
    // Where crossings far outnumber ends, their spots would be two fifths of the memory. One of two lines has no exact
    // point only if doubles enclose it well.
    const bool is_dense = map_.vertices.size() > 4 * map_.stretches.size();
    if (is_swap && is_dense && !spot.exact && (has_only_lines_ || is_meeting_of_lines(spot))) {
      map_.vertices.add_omitted();
    } else {
      is_lasting ? map_.vertices.add_lasting(spot) : map_.vertices.add_copy(spot);
    }
    return count(map_.vertices) - 1;
  }

  void add_mark(const Mark& mark, int vertex) {
    if (mark.role == Mark::Role::dot) return map_.dots.push_back({vertex, mark.item});
    const bool is_end = mark.role == Mark::Role::end;
    map_.stretch_vertices[mark.item][is_end ? 1 : 0] = vertex;
    has_ended_[mark.item] = static_cast<char>(is_end);
    if (!map_.stretches[mark.item].strand->is_vertical) return;
    have_verticals_changed_ = true;
    if (!is_end) verticals_.push_back(mark.item);
  }

  int add_edge(const Bundle& bundle, int from, int under) {
    map_.edges.push_back({bundle, {from, at_infinity}, under});
    map_.next.push_back(no_edge);
    map_.next.push_back(no_edge);
    return count(map_.edges) - 1;
  }

  /// Sorts the stretches.
  Bundle bundle(std::vector<int>& stretches) {
    if (stretches.size() == 1) return {stretches[0], 1};
    if (map_.bundled.size() + stretches.size() > most_bundled) {
      throw Limit_error("too many curves overlap: the edges would list more than " + std::to_string(most_bundled) +
                        " of them in all");
    }
    if (!std::is_sorted(stretches.begin(), stretches.end())) std::sort(stretches.begin(), stretches.end());
    map_.bundled.insert(map_.bundled.end(), stretches.begin(), stretches.end());
    return {count(map_.bundled) - count(stretches), count(stretches)};
  }

  /// Stretches often end in their order, and then the rest needs no copy.
  Bundle without_ended(Bundle rest) {
    const auto has_ended = [&](int stretch) { return has_ended_[stretch] != 0; };
    for (; rest.size > 0 && has_ended(map_.bundled[rest.first]); --rest.size) ++rest.first;
    while (rest.size > 0 && has_ended(map_.bundled[rest.first + rest.size - 1])) --rest.size;
    const std::span<const int> members = std::span(map_.bundled).subspan(rest.first, rest.size);
    if (std::none_of(members.begin(), members.end(), has_ended)) return rest;
    std::vector<int> left(members.begin(), members.end());
    std::erase_if(left, has_ended);
    return bundle(left);
  }

  /// Whether a vertical edge rises from the last point, and one of its stretches.
  bool has_open_vertical() const { return rising_ != no_edge; }
  int open_vertical() const { return map_.members(rising_)[0]; }

  /// Ends and starts the edges at a point, which are given from below. `overhead` is the edge just above on the left.
  void connect(const Spot& at, int vertex, std::span<const int> arriving, std::span<const int> leaving, int overhead) {
    for (const int e : arriving) map_.edges[e].ends[1] = vertex;
    const int down = rising_;
    if (down != no_edge) map_.edges[down].ends[1] = vertex;
    if (std::exchange(have_verticals_changed_, false)) {
      std::erase_if(verticals_, [&](int stretch) { return has_ended_[stretch] != 0; });
      vertical_bundle_ = bundle(verticals_);
    }
    rising_ = verticals_.empty() ? no_edge : add_edge(vertical_bundle_, vertex, no_edge);
    if (vertex == at_infinity) return connect_to_rim(at, arriving, leaving, down);

    for (const int e : leaving) map_.rings.append(2 * e);
    if (rising_ != no_edge) map_.rings.append(2 * rising_);
    for (auto e = arriving.rbegin(); e != arriving.rend(); ++e) map_.rings.append(2 * *e + 1);
    if (down != no_edge) map_.rings.append(2 * down + 1);
    map_.rings.finish();
    const std::span<const int> ring = map_.rings[vertex];
    for (int i = 0; i < count(ring); ++i) map_.next[ring[i] ^ 1] = i > 0 ? ring[i - 1] : ring.back();
    if (!arriving.empty() || down != no_edge) return;
    // A ray upwards from just left of the vertex meets that edge, or reaches the rim after its last end so far.
    outposts_.push_back({vertex, overhead != no_edge ? 2 * overhead + 1
                                 : map_.rim.empty()  ? no_edge
                                                     : map_.rim.back().halfedge});
  }

  void enter_from_left(std::span<const int> edges) {
    for (const int e : edges) map_.rim.push_back({2 * e, Rim_side::left, 0});
  }

  /// Completes the rim, and the map but for its faces.
  void exit_to_right(std::span<const int> edges) {
    for (auto e = edges.rbegin(); e != edges.rend(); ++e) map_.rim.push_back({2 * *e + 1, Rim_side::right, 0});
    std::vector<Rim_end>& rim = map_.rim;
    rim.insert(rim.end(), bottom_.rbegin(), bottom_.rend());
    for (int i = 0; i < count(rim); ++i) map_.next[rim[i].halfedge ^ 1] = (i > 0 ? rim[i - 1] : rim.back()).halfedge;
    std::sort(map_.dots.begin(), map_.dots.end());
    map_.vertices.finish();
    map_.columns.trim();
    map_.edges.trim();
    map_.next.trim();
    map_.rings.trim();
  }

 private:
  static constexpr std::size_t most_bundled = std::size_t{1} << 30;

  /// From left to right. Of the edges on one side of an asymptote, the one that is furthest out in y is furthest from
  /// it.
  void connect_to_rim(const Spot& at, std::span<const int> arriving, std::span<const int> leaving, int down) {
    const bool is_top = at.level > 0;
    const auto add = [&](int halfedge) {
      (is_top ? map_.rim : bottom_)
          .push_back({halfedge, is_top ? Rim_side::top : Rim_side::bottom, count(map_.columns) - 1});
    };
    for (int i = 0; i < count(arriving); ++i) add(2 * arriving[is_top ? count(arriving) - 1 - i : i] + 1);
    if (down != no_edge) add(2 * down + 1);
    if (rising_ != no_edge) add(2 * (map_.columns.back().lowest_edge = rising_));
    for (int i = 0; i < count(leaving); ++i) add(2 * leaving[is_top ? i : count(leaving) - 1 - i]);
    map_.columns.back().far = &at;
  }

  Planar_map& map_;
  std::vector<char> has_ended_;  // for each stretch
  std::vector<int> verticals_;   // the stretches that cover the column above the last point
  bool has_only_lines_ = false;  // spares a look at the carriers
  bool have_verticals_changed_ = false;
  Bundle vertical_bundle_{};
  int rising_ = no_edge;
  std::vector<Rim_end> bottom_;  // from left to right
  std::vector<Outpost> outposts_;
};

}  // namespace planarc::detail
