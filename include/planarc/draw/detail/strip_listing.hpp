// The figures of a picture whose window is given: whole curves are analyzed only over its range of x.
#pragma once

#include <algorithm>
#include <vector>

#include "planarc/arrangement/detail/construction.hpp"
#include "planarc/arrangement/detail/implicit_carriers.hpp"
#include "planarc/arrangement/detail/planar_map.hpp"

namespace planarc::detail {

/// The vertical lines in the strip from the left, then the rest.
inline std::vector<Shared_carrier> carriers_in_strip(const Poly2& f, const Strip& strip) {
  check_curve(f);
  Curve_equation parts = split_curve(f);
  std::vector<Shared_carrier> carriers;
  for (const Real& x : Root_set(std::move(parts.lines), &strip.room).roots) {
    if (strip.contains(x)) carriers.push_back(make_vertical_line(x));
  }
  if (total_degree(parts.rest) == 1) carriers.push_back(make_line(parts.rest));
  if (total_degree(parts.rest) > 1)
    carriers.push_back(make_implicit(std::make_shared<Curve>(share(std::move(parts.rest)), Poly(), &strip)));
  return carriers;
}

/// As `list_figures`, but right only inside the strip: an arc that leaves it seems to go on for ever.
inline Owned_dots list_figures_in_strip(std::vector<Figure_data> figures, const Strip& strip, Planar_map& map) {
  const auto blank = std::make_shared<const Drawing>();
  std::vector<std::pair<int, std::shared_ptr<const Poly2>>> curves;
  for (int i = 0; i < count(figures); ++i) {
    if (!figures[i].equation || figures[i].condition || total_degree(*figures[i].equation) <= 1) continue;
    curves.emplace_back(i, std::move(figures[i].equation));
    figures[i] = {.drawing = blank};
  }
  Owned_dots dots = list_figures(std::move(figures), map);

  std::vector<std::vector<Shared_carrier>> carriers(curves.size());
  parallel_for(
      count(curves), [&](int c) { carriers[c] = carriers_in_strip(*curves[c].second, strip); }, true,
      curves.empty() ? "" : "analyzing curves");
  for (int c = 0; c < count(curves); ++c) {
    const int owner = curves[c].first;
    map.figures[owner] = {curves[c].second};
    list_carriers(std::move(carriers[c]), owner, map, dots);
  }
  std::stable_sort(map.stretches.begin(), map.stretches.end(),
                   [](const Stretch& a, const Stretch& b) { return a.owner < b.owner; });
  std::stable_sort(dots.begin(), dots.end(), [](const auto& a, const auto& b) { return a.second < b.second; });
  return dots;
}

}  // namespace planarc::detail
