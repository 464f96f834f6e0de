#pragma once

#include "planarc/arrangement/cells.hpp"
#include "planarc/arrangement/detail/signs.hpp"
#include "planarc/arrangement/detail/spot_points.hpp"

namespace planarc {
namespace detail {

template <class Cell>
std::vector<Cell> cells_at(const Map_handle::Owner& map, std::span<const int> indices) {
  std::vector<Cell> cells;
  cells.reserve(indices.size());
  for (const int i : indices) cells.emplace_back(map, i);
  return cells;
}

inline std::vector<int> ascending_set(std::vector<int> items) {
  std::sort(items.begin(), items.end());
  items.erase(std::unique(items.begin(), items.end()), items.end());
  return items;
}

/// On a cell that lies on the curves `owners` and touches the face. Off its zeros a curve keeps its sign up to the
/// boundary of the face.
inline int sign_beside(const Sampled_map& sampled, int curve, const std::vector<int>& owners, int face) {
  const Rounding_guard guard;
  return std::binary_search(owners.begin(), owners.end(), curve) ? 0 : sampled.sign(curve, face);
}

}  // namespace detail

PLANARC_DEFINE Algebraic_point Vertex::point() const {
  const detail::Rounding_guard guard;
  return detail::wrap(detail::point_of(data().map.spot(index())));
}

PLANARC_DEFINE int Vertex::degree() const { return detail::count(data().map.rings[index()]); }

PLANARC_DEFINE std::vector<Halfedge> Vertex::halfedges() const {
  return detail::cells_at<Halfedge>(owner(), data().map.rings[index()]);
}

PLANARC_DEFINE std::vector<int> Vertex::curves() const {
  std::vector<int> owners;
  data().map.for_owners_at(index(), [&](int curve) { owners.push_back(curve); });
  return detail::ascending_set(std::move(owners));
}

PLANARC_DEFINE int Vertex::sign(int curve) const {
  return detail::sign_beside(data(), curve, curves(), data().map.face_at(index()));
}

PLANARC_DEFINE bool Edge::is_vertical() const { return data().map.is_vertical(index()); }

PLANARC_DEFINE Halfedge Edge::halfedge() const { return {owner(), 2 * index()}; }

PLANARC_DEFINE std::vector<int> Edge::curves() const {
  std::vector<int> owners;
  for (const int s : data().map.members(index())) owners.push_back(data().map.stretches[s].owner);
  return detail::ascending_set(std::move(owners));
}

PLANARC_DEFINE std::vector<Piece_range> Edge::pieces() const {
  const detail::Rounding_guard guard;
  const detail::Planar_map& map = data().map;
  std::vector<Piece_range> ranges;
  for (const int s : map.members(index())) {
    const detail::Stretch& stretch = map.stretches[s];
    if (stretch.piece == detail::Stretch::no_piece) continue;
    const auto parameter = [&](int side) {
      detail::Real t = detail::parameter_at(*stretch.strand, map.end_spot(index(), side, s), side);
      return t ? std::optional(detail::wrap(std::move(t))) : std::nullopt;
    };
    ranges.push_back({stretch.owner, stretch.piece, parameter(0), parameter(1)});
  }
  return ranges;
}

PLANARC_DEFINE int Edge::sign(int curve) const {
  return detail::sign_beside(data(), curve, curves(), halfedge().face().index());
}

PLANARC_DEFINE Algebraic_point Edge::sample_point() const {
  const detail::Rounding_guard guard;
  detail::Exact_point inside = detail::point_inside(data().map, index());
  const detail::Carrier& carrier = *data().map.strand_of(index()).carrier;
  return detail::wrap(detail::Point{std::move(inside.x), std::move(inside.y),
                                    carrier.is_implicit() ? curve_of(carrier).polynomial() : nullptr});
}

PLANARC_DEFINE Halfedge Halfedge::next() const { return {owner(), data().map.next[index()]}; }

PLANARC_DEFINE std::optional<Vertex> Halfedge::source() const {
  const int v = data().map.source(index());
  return v == detail::at_infinity ? std::nullopt : std::optional<Vertex>(std::in_place, owner(), v);
}

PLANARC_DEFINE Face Halfedge::face() const { return {owner(), data().map.face[index()]}; }

PLANARC_DEFINE bool Face::is_bounded() const { return index() >= data().map.unbounded_faces; }

PLANARC_DEFINE std::vector<Halfedge> Face::boundary() const {
  const int start = data().map.boundary[index()];
  return start == detail::no_edge ? std::vector<Halfedge>()
                                  : detail::cells_at<Halfedge>(owner(), data().map.cycle(start));
}

PLANARC_DEFINE std::vector<std::vector<Halfedge>> Face::holes() const {
  std::vector<std::vector<Halfedge>> cycles;
  for (const int start : data().map.holes[index()])
    cycles.push_back(detail::cells_at<Halfedge>(owner(), data().map.cycle(start)));
  return cycles;
}

PLANARC_DEFINE std::vector<Vertex> Face::isolated_vertices() const {
  return detail::cells_at<Vertex>(owner(), data().map.isolated[index()]);
}

PLANARC_DEFINE Algebraic_point Face::sample_point() const {
  const detail::Rounding_guard guard;
  const auto& [x, y] = data().sample(index());
  return detail::wrap(detail::Point{detail::make_rational(x), detail::make_rational(y)});
}

PLANARC_DEFINE int Face::sign(int curve) const { return detail::sign_beside(data(), curve, {}, index()); }

PLANARC_DEFINE int Face::winding_number(int curve) const { return data().winding_number(curve, index()); }

}  // namespace planarc
