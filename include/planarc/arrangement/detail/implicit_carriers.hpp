// The carriers of whole implicit curves.
#pragma once

#include <map>
#include <vector>

#include "planarc/arrangement/detail/conic_carrier.hpp"
#include "planarc/arrangement/detail/planar_map.hpp"
#include "planarc/path/detail/carriers.hpp"
#include "planarc/path/detail/cutting.hpp"

namespace planarc::detail {

/// Encloses the y of the real points, if they are bounded. It costs a second projection.
inline Interval range_of_y(const Curve& curve) {
  if (curve.table().nodes.empty() || !curve.has_bounded_arcs()) return Interval::whole();
  const std::vector<Real> ys = critical_values(split_curve(transposed(curve.f())).rest).roots;
  ensure(!ys.empty(), "a bounded curve has no lowest point");
  return {ys.front()->bounds().lo, ys.back()->bounds().hi};
}

inline Spot known_spot(const Real& x, const Real& y) {
  return {.x = x->bounds(), .y = y->bounds(), .exact = std::make_shared<Exact_point>(Exact_point{x, y})};
}

/// Its strands are the arcs of the curve, and its first spots are the nodes. `heights` encloses them all.
inline Shared_carrier make_implicit(std::shared_ptr<const Curve> curve, const Interval& heights = Interval::whole()) {
  const auto carrier = std::make_shared<Carrier>();
  carrier->kind = Carrier::Kind::implicit;
  const Arc_table& table = curve->table();
  carrier->spots.reserve(table.nodes.size() + (curve->has_bounded_arcs() ? 0 : 2 * table.arcs.size()));
  for (const auto& [event, point] : table.nodes) {
    Spot spot = known_spot(curve->events()[event].x, curve->events()[event].points[point].y);
    spot.kind = Spot::Kind::node;
    spot.carrier = carrier.get();
    spot.index = count(carrier->spots);
    carrier->spots.push_back(std::move(spot));
  }
  const auto spot_at = [&](const Arc_end& end) -> const Spot* {
    if (end.kind == Arc_end::Kind::horizontal_infinity) return nullptr;
    if (end.kind == Arc_end::Kind::point) return &carrier->spots[table.node_at(end)];
    return &carrier->spots.emplace_back(
        far_spot(curve->events()[end.event].x, end.kind == Arc_end::Kind::plus_infinity ? 1 : -1));
  };
  carrier->strands.reserve(table.arcs.size());
  for (const Monotone_arc& arc : table.arcs) {
    carrier->strands.push_back(
        {carrier.get(), {spot_at(arc.ends[0]), spot_at(arc.ends[1])}, heights, {}, count(carrier->strands)});
  }
  carrier->curve = std::move(curve);
  return carrier;
}

inline Shared_carrier make_vertical_line(const Real& x) {
  const auto carrier = std::make_shared<Carrier>();
  carrier->kind = Carrier::Kind::vertical_line;
  carrier->spots = {far_spot(x, -1), far_spot(x, 1)};
  carrier->strands.push_back(
      {.carrier = carrier.get(), .ends = {&carrier->spots[0], &carrier->spots[1]}, .is_vertical = true});
  return carrier;
}

/// Requires: f has total degree 1.
inline Shared_carrier make_line(const Poly2& f) {
  const auto term = [&](int i, int j) { return j < count(f) && i < count(f[j]) ? mpq_class(f[j][i]) : mpq_class(); };
  if (degree(f) == 0) {
    const Coordinate x = to_coordinate(-term(0, 0) / term(1, 0));
    return make_unbounded_line({x, 0}, {x, 1}, false);
  }
  return make_unbounded_line({0, to_coordinate(-term(0, 0) / term(0, 1))},
                             {1, to_coordinate(-(term(0, 0) + term(1, 0)) / term(0, 1))}, false);
}

/// The isolated points of an implicit carrier. A `Conic_carrier` has none.
inline std::vector<const Spot*> isolated_spots(const Carrier& carrier) {
  std::vector<const Spot*> spots;
  for (int node = 0; carrier.curve && node < count(carrier.curve->table().nodes); ++node) {
    const auto [event, point] = carrier.curve->table().nodes[node];
    if (carrier.curve->events()[event].points[point].branches == Sides{}) spots.push_back(&carrier.spots[node]);
  }
  return spots;
}

/// Adds the stretches and isolated points of a whole curve.
inline void list_carriers(std::vector<Shared_carrier> carriers, int owner, Planar_map& map,
                          std::vector<std::pair<const Spot*, int>>& dots) {
  for (Shared_carrier& carrier : carriers) {
    for (const Strand& strand : carrier->strands) map.stretches.push_back({&strand, strand.ends, owner});
    for (const Spot* dot : isolated_spots(*carrier)) dots.emplace_back(dot, owner);
    map.carriers.push_back(std::move(carrier));
  }
}

/// An equation as carriers: its vertical lines, then the rest.
struct Equation_carriers {
  std::vector<Shared_carrier> carriers;
  bool is_square_free = true;
};

/// Gives equal conics one carrier.
inline void share_conics(std::vector<Equation_carriers>& curves) {
  std::vector<Shared_carrier*> conics;
  for (Equation_carriers& curve : curves) {
    if (!curve.carriers.empty() && as_conic(*curve.carriers[0]) != nullptr) conics.push_back(curve.carriers.data());
  }
  const auto before = [](const Shared_carrier* a, const Shared_carrier* b) {
    const auto& p = static_cast<const Conic_carrier&>(**a);
    const auto& q = static_cast<const Conic_carrier&>(**b);
    if (p.terms != q.terms) return p.terms < q.terms;
    return q.long_equation && (!p.long_equation || *p.long_equation < *q.long_equation);
  };
  std::sort(conics.begin(), conics.end(), before);
  for (int i = 1; i < count(conics); ++i) {
    if (!before(conics[i - 1], conics[i])) *conics[i] = *conics[i - 1];
  }
}

/// Analyzes the curves in parallel, equal ones once. Null equations are skipped; the others may be replaced by equal
/// ones that share their storage with a carrier, or by null if their carrier `spells_out` them.
inline std::vector<Equation_carriers> carriers_of(std::vector<std::shared_ptr<const Poly2>>& equations) {
  std::vector<Equation_carriers> result(equations.size());
  std::vector<Shared_curve> rests(equations.size());
  parallel_for(
      count(equations),
      [&](int i) {
        if (!equations[i]) return;
        const Poly2& f = *equations[i];
        if (total_degree(f) == 1) return result[i].carriers.push_back(make_line(f));
        if (const std::shared_ptr<const Conic_carrier> conic = make_conic(equations[i])) {
          if (spells_out(*conic, f)) equations[i] = nullptr;
          return result[i].carriers.push_back(conic);
        }
        Curve_equation parts = split_curve(f);
        result[i].is_square_free =
            degree(parts.rest) == degree(f) && degree_x(parts.rest) + degree(parts.lines) == degree_x(f);
        for (const Real& x : Root_set(std::move(parts.lines)).roots)
          result[i].carriers.push_back(make_vertical_line(x));
        if (total_degree(parts.rest) == 1) result[i].carriers.push_back(make_line(parts.rest));
        if (total_degree(parts.rest) <= 1) return;
        rests[i] = share(std::move(parts.rest));
        if (rests[i]->exact() == f) equations[i] = {rests[i], &rests[i]->exact()};
      },
      equations.size() > 64);
  share_conics(result);

  const auto before = [&](int i, int j) { return rests[i]->exact() < rests[j]->exact(); };
  std::map<int, int, decltype(before)> places(before);
  std::vector<int> distinct;
  std::vector<int> place_of(rests.size());
  for (int i = 0; i < count(rests); ++i) {
    if (!rests[i]) continue;
    const auto [place, is_new] = places.emplace(i, count(distinct));
    if (is_new) distinct.push_back(i);
    place_of[i] = place->second;
  }

  Arc_table_pool tables;
  std::vector<Shared_carrier> analyzed(distinct.size());
  parallel_for(
      count(distinct),
      [&](int k) {
        const auto curve = std::make_shared<Curve>(rests[distinct[k]]);
        curve->share_table(tables);
        // The second projection costs about one pair, and may save many.
        analyzed[k] = make_implicit(curve, equations.size() > 8 ? range_of_y(*curve) : Interval::whole());
      },
      true, distinct.empty() ? "" : "analyzing curves");
  for (int i = 0; i < count(rests); ++i) {
    if (rests[i]) result[i].carriers.push_back(analyzed[place_of[i]]);
  }
  return result;
}

}  // namespace planarc::detail
