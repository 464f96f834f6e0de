// Sample points of cells, and the signs and winding numbers of the figures on them.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "planarc/arrangement/detail/face_walk.hpp"
#include "planarc/arrangement/detail/implicit_carriers.hpp"
#include "planarc/arrangement/detail/point_location.hpp"

namespace planarc::detail {

/// A point inside the edge. Its x is short and dyadic, or its y if the edge is vertical.
inline Exact_point point_inside(const Planar_map& map, int edge) {
  Spot_order order;
  const bool is_vertical = map.is_vertical(edge);
  const auto bound = [&](int side) -> Real {
    const Spot* end = map.end_spot(edge, side);
    return end == nullptr ? nullptr : is_vertical ? order.exact(*end)->y : order.exact(*end)->x;
  };
  const Spot* from = map.end_spot(edge, 0);
  const Spot* to = map.end_spot(edge, 1);
  const bool do_doubles_suffice =
      !is_vertical && from != nullptr && to != nullptr && from->x.hi < to->x.lo && std::isfinite(to->x.lo - from->x.hi);
  const Real between = make_rational(
      (do_doubles_suffice ? short_number_between(Dyadic::from_double(from->x.hi), Dyadic::from_double(to->x.lo))
                          : short_number_between({bound(0).get()}, {bound(1).get()}))
          .to_rational());
  return is_vertical ? Exact_point{exact_end(*map.strand_of(edge).ends[0])->x, between}
                     : point_over(map.strand_of(edge), between);
}

/// Null for a drawing.
inline const Poly2* equation_of(const Map_figure& figure) {
  return figure.conic != nullptr ? &conic_equation(*figure.conic) : figure.equation.get();
}

/// An arrangement with what its queries have needed so far. Safe to share between threads.
struct Sampled_map {
  using Sample = std::array<mpq_class, 2>;

  Planar_map map;

  const Location_index& index() const {
    return index_.get([&] { return Location_index(map); });
  }

  Map_location locate(const Real& x, const Real& y) const { return index().locate(known_spot(x, y)); }

  /// A point with short dyadic coordinates inside the face.
  const Sample& sample(int face) const {
    const auto& samples = samples_.get([&] { return std::vector<Lazy<Sample>>(map.boundary.size()); });
    return samples[face].get([&] { return find_sample(face); });
  }

  /// Throws `std::out_of_range`, and `Input_error` if the figure has no sign.
  const Map_figure& signed_figure(int figure) const {
    if (figure < 0 || figure >= std::ssize(map.figures))
      throw std::out_of_range("the arrangement has no curve " + std::to_string(figure));
    if (map.figures[figure].has_sign()) return map.figures[figure];
    throw Input_error("curve " + std::to_string(figure) +
                      " is an open path or a part of a curve, so it gives a face no sign");
  }

  /// Throws as `signed_figure`, and for an equation.
  int winding_number(int figure, int face) const {
    if (!signed_figure(figure).drawing)
      throw Input_error("curve " + std::to_string(figure) + " is an equation, which has no winding number");
    const std::vector<int>& entrances = entrances_.get([&] { return find_entrances(); });
    int winding = map.figures[figure].drawing->corner_winding;
    for (int h = entrances[face]; h != no_edge; h = entrances[map.face[h]]) {
      for (const int s : map.members(h / 2))
        winding += map.stretches[s].owner == figure ? winding_step(map.stretches[s], h) : 0;
    }
    return winding;
  }

  /// A closed path is negative where it winds round the face. Throws as `signed_figure`.
  int sign(int figure, int face) const {
    const Poly2* f = equation_of(signed_figure(figure));
    if (f == nullptr) return winding_number(figure, face) != 0 ? -1 : 1;
    return sign_at(substitute_x(*f, sample(face)[0]), sample(face)[1]);
  }

 private:
  /// Steps off an edge of the face, to its side and ever less far. The edge has no vertex at the place, so a
  /// neighborhood of that holds only the edge and its two faces, and the steps end up inside. Without an edge, the face
  /// is the plane less finitely many points, and one of the steps misses them.
  PLANARC_DOOR
  Sample find_sample(int face) const {
    const int h = map.boundary[face] != no_edge || map.holes[face].empty() ? map.boundary[face] : map.holes[face][0];
    const bool is_vertical = h != no_edge && map.is_vertical(h / 2);
    const Exact_point start = h != no_edge ? point_inside(map, h / 2) : Exact_point{make_rational(0), make_rational(0)};
    const mpq_class& along = *(is_vertical ? start.y : start.x)->rational();
    const Real& base = is_vertical ? start.x : start.y;
    const bool is_increasing = (h % 2 == 0) != is_vertical;
    for (int64 bits = 0;; bits += 1 + bits / 2) {
      poll();
      const Dyadic_interval range = base->enclose(bits + 4);
      const int64 unit = std::max(range.lo.magnitude(), int64{0}) - bits;
      const Dyadic step = Dyadic::power_of_two(unit);
      const mpq_class across =
          (is_increasing ? range.hi.rounded(unit, Round::down) + step : range.lo.rounded(unit, Round::up) - step)
              .to_rational();
      Sample point = is_vertical ? Sample{across, along} : Sample{along, across};
      const Map_location place = locate(make_rational(point[0]), make_rational(point[1]));
      if (place.kind == Map_location::Kind::face && place.index == face) return point;
    }
  }

  /// For each face the last half-edge that a shortest way from the corner face crosses.
  std::vector<int> find_entrances() const {
    std::vector<int> entrances(map.boundary.size(), no_edge);
    std::vector<int> queue{map.corner_face()};
    const auto cross_cycle = [&](int start) {
      for (const int h : map.cycle(start)) {
        const int beyond = map.face[h ^ 1];
        if (beyond == queue[0] || entrances[beyond] != no_edge) continue;
        entrances[beyond] = h;
        queue.push_back(beyond);
      }
    };
    for (int i = 0; i < count(queue); ++i) {
      const int face = queue[i];
      if (map.boundary[face] != no_edge) cross_cycle(map.boundary[face]);
      for (const int hole : map.holes[face]) cross_cycle(hole);
    }
    return entrances;
  }

  Lazy<Location_index> index_;
  Lazy<std::vector<Lazy<Sample>>> samples_;
  Lazy<std::vector<int>> entrances_;
};
PLANARC_COMPILED(arrangement, Sampled_map::Sample Sampled_map::find_sample<>(int) const);

/// The signs of all figures on the face that a walk has reached. Across an edge only its owners change: a closed path
/// by its winding number, a square-free polynomial always, and any other as it does elsewhere along the same stretch.
class Sign_tracker {
 public:
  /// Starts in the corner face. Throws `Input_error` if a figure has no sign.
  explicit Sign_tracker(const Sampled_map& sampled)
      : sampled_(sampled), map_(sampled.map), windings_(map_.figures.size()), flips_(map_.stretches.size()) {
    for (int i = 0; i < count(map_.figures); ++i) {
      poll();
      if (sampled.signed_figure(i).drawing) windings_[i] = map_.figures[i].drawing->corner_winding;
      // Far to the left and far below, a polynomial has the sign of its leading term.
      const Poly2* f = equation_of(map_.figures[i]);
      signs.push_back(f == nullptr ? (windings_[i] != 0 ? -1 : 1)
                                   : sgn(f->back().back()) * ((degree(*f) + degree(f->back())) % 2 == 0 ? 1 : -1));
    }
  }

  void cross(int halfedge) {
    for (const int s : map_.members(halfedge / 2)) {
      const int owner = map_.stretches[s].owner;
      if (map_.figures[owner].drawing) {
        signs[owner] = (windings_[owner] += winding_step(map_.stretches[s], halfedge)) != 0 ? -1 : 1;
        continue;
      }
      if (flips_[s] == 0) {
        flips_[s] =
            map_.figures[owner].is_square_free ? -1 : signs[owner] * sampled_.sign(owner, map_.face[halfedge ^ 1]);
      }
      signs[owner] *= flips_[s];
    }
  }

  std::vector<int> signs;

 private:
  const Sampled_map& sampled_;
  const Planar_map& map_;
  std::vector<int> windings_;
  std::vector<int> flips_;  // for each stretch the factor across it, or 0 if not yet known
};

/// For all faces, then all edges, then all vertices: whether a condition on the signs holds there.
PLANARC_DOOR
std::vector<char> select_cells(const Sampled_map& sampled, Function_ref<bool(std::span<const int>)> condition) {
  const Planar_map& map = sampled.map;
  const int first_edge = count(map.boundary);
  const int first_vertex = first_edge + count(map.edges);
  std::vector<char> selected(first_vertex + map.vertices.size());
  Sign_tracker tracker(sampled);
  std::vector<std::pair<int, int>> saved;
  // Off its zeros a figure keeps its sign up to the boundary of a face.
  const auto vanish = [&](int owner) { saved.emplace_back(owner, std::exchange(tracker.signs[owner], 0)); };
  const auto decide = [&](int cell) {
    selected[cell] = static_cast<char>(condition(tracker.signs));
    for (; !saved.empty(); saved.pop_back()) tracker.signs[saved.back().first] = saved.back().second;
  };
  const auto decide_vertex = [&](int v) {
    map.for_owners_at(v, vanish);
    decide(first_vertex + v);
  };
  const auto decide_cycle = [&](int start) {
    for (int h = start; h != no_edge; h = map.next[h] == start ? no_edge : map.next[h]) {
      if (map.source(h) != at_infinity && map.rings[map.source(h)][0] == h) decide_vertex(map.source(h));
      if (h % 2 == 1) continue;
      for (const int s : map.members(h / 2)) vanish(map.stretches[s].owner);
      decide(first_edge + h / 2);
    }
  };
  walk_faces(
      map, [&](int h) { tracker.cross(h); },
      [&](int face) {
        decide(face);
        decide_cycle(map.boundary[face]);
        for (const int hole : map.holes[face]) decide_cycle(hole);
        for (const int v : map.isolated[face]) decide_vertex(v);
      });
  return selected;
}
PLANARC_COMPILED(arrangement,
                 std::vector<char> select_cells<>(const Sampled_map&, Function_ref<bool(std::span<const int>)>));

}  // namespace planarc::detail
