#pragma once

#include <unordered_set>

#include "planarc/arrangement/detail/construction.hpp"
#include "planarc/arrangement/detail/faces.hpp"
#include "planarc/arrangement/detail/restriction.hpp"
#include "planarc/arrangement/detail/signs.hpp"
#include "planarc/arrangement/detail/sweep.hpp"

namespace planarc::detail {

inline std::shared_ptr<const Drawing> part_of_curve(const Figure_data& figure) {
  std::vector<Figure_data> curves = whole_curves(figure.condition->polynomials);
  curves.insert(curves.begin(), {figure.equation});
  return restricted(*build_map(std::move(curves)), *figure.condition);
}

PLANARC_DEFINE Owned_dots list_figures(std::vector<Figure_data> figures, Planar_map& map) {
  std::vector<std::shared_ptr<const Poly2>> equations;
  std::size_t stretches = 0;
  map.figures.resize(figures.size());
  for (int i = 0; i < count(figures); ++i) {
    if (figures[i].equation) check_curve(*figures[i].equation);
    map.figures[i].drawing = figures[i].condition ? part_of_curve(figures[i]) : std::move(figures[i].drawing);
    if (map.figures[i].drawing) {
      stretches += map.figures[i].drawing->stretches.size();
    } else {
      equations.resize(figures.size());
      equations[i] = std::move(figures[i].equation);
    }
  }
  std::vector<Equation_carriers> curves = equations.empty() ? std::vector<Equation_carriers>() : carriers_of(equations);

  Owned_dots dots;
  for (const Equation_carriers& curve : curves) {
    for (const Shared_carrier& carrier : curve.carriers) stretches += carrier->strands.size();
  }
  map.carriers.reserve(curves.size());
  map.stretches.reserve(stretches);
  for (int i = 0; i < count(figures); ++i) {
    if (const Drawing* drawing = map.figures[i].drawing.get()) {
      for (const Stretch& stretch : drawing->stretches) map.stretches.emplace_back(stretch).owner = i;
      for (const Spot* dot : drawing->dots) dots.emplace_back(dot, i);
      continue;
    }
    map.figures[i].equation = std::move(equations[i]);
    if (!map.figures[i].equation) map.figures[i].conic = as_conic(*curves[i].carriers.at(0));
    map.figures[i].is_square_free = curves[i].is_square_free;
    list_carriers(std::move(curves[i].carriers), i, map, dots);
  }
  return dots;
}

/// Each once, in the order in which they first appear.
inline std::vector<const Carrier*> implicit_carriers_in(const std::vector<Stretch>& stretches) {
  std::vector<const Carrier*> carriers;
  std::unordered_set<const Carrier*> seen;
  for (const Stretch& stretch : stretches) {
    const Carrier* carrier = stretch.strand->carrier;
    if (carrier->is_implicit() && seen.insert(carrier).second) carriers.push_back(carrier);
  }
  return carriers;
}

PLANARC_DEFINE void build_map(std::vector<Figure_data> figures, Planar_map& map) {
  const Owned_dots dots = list_figures(std::move(figures), map);
  const Phase_timer timer(&Statistics::assembly_time);
  Map_builder builder(map);
  {
    Spot_order order;
    order.contacts.expect(implicit_carriers_in(map.stretches));
    Sweep(builder, dots, order).run();
  }
  find_faces(map, builder.outposts());
}

PLANARC_DEFINE std::shared_ptr<const Sampled_map> build_map(std::vector<Figure_data> figures) {
  const auto sampled = std::make_shared<Sampled_map>();
  build_map(std::move(figures), sampled->map);
  return sampled;
}

PLANARC_DEFINE std::vector<Figure_data> whole_curves(std::vector<Poly2> equations) {
  std::vector<Figure_data> figures;
  figures.reserve(equations.size());
  for (Poly2& f : equations) figures.push_back({std::make_shared<const Poly2>(std::move(f))});
  return figures;
}

}  // namespace planarc::detail
