// What a picture knows of its figures before it has a window. It does not need their crossings.
#pragma once

#include <span>
#include <unordered_map>
#include <vector>

#include "planarc/arrangement/detail/construction.hpp"
#include "planarc/arrangement/detail/implicit_carriers.hpp"
#include "planarc/draw/detail/screen.hpp"

namespace planarc::detail {

/// An implicit carrier, and how much of it is drawn.
struct Sketched_curve {
  const Curve* curve;
  std::vector<std::vector<const Stretch*>> stretches;  ///< on each arc
  std::vector<Real> turns{};                           ///< its `turning_values`

  /// The turns and the events, ascending. Between them each arc is monotone.
  std::vector<Real> places() const {
    std::vector<Real> all;
    auto turn = turns.begin();
    for (const Event_line& event : curve->events()) {
      for (; turn != turns.end() && compare_distinct(*turn, event.x) < 0; ++turn) all.push_back(*turn);
      all.push_back(event.x);
    }
    all.insert(all.end(), turn, turns.end());
    return all;
  }

  /// The y of the points over x that lie inside a stretch.
  std::vector<Real> heights(const Real& x) const {
    const int slot = curve->slot_of(x);
    const auto covers = [&](const Stretch* s) { return s->ends == s->strand->ends || lies_between(s->ends, x); };
    const std::vector<Real> ys = curve->ordinates(x, slot);
    std::vector<Real> drawn;
    for (int rank = 0; rank < count(ys); ++rank) {
      const int site = curve->table().sites[slot][rank];
      if (!is_node_site(site) && std::any_of(stretches[site].begin(), stretches[site].end(), covers))
        drawn.push_back(ys[rank]);
    }
    return drawn;
  }
};

class Sketch {
 public:
  /// For a map from `list_figures`, with what that returned. Given a range of x, it serves only windows `within` that.
  Sketch(const Planar_map& listed, Owned_dots its_dots, const Dyadic_interval* within = nullptr)
      : map(listed), dots(std::move(its_dots)) {
    for (const Stretch& stretch : map.stretches) {
      const Carrier* carrier = stretch.strand->carrier;
      if (!carrier->is_implicit()) continue;
      const auto [entry, is_new] = numbers_.emplace(carrier, count(curves));
      if (is_new)
        curves.push_back({&curve_of(*carrier), std::vector<std::vector<const Stretch*>>(carrier->strands.size())});
      curves[entry->second].stretches[stretch.strand->index].push_back(&stretch);
    }
    parallel_for(count(curves), [&](int c) { curves[c].turns = turning_values(*curves[c].curve, within); });
  }

  explicit Sketch(const Planar_map& arranged) : Sketch(arranged, dots_of(arranged)) {}

  bool is_arranged() const { return !map.boundary.empty(); }

  /// The place of an implicit carrier in `curves`.
  int number_of(const Carrier* carrier) const { return numbers_.at(carrier); }

  std::span<const Stretch> stretches_of(int figure) const {
    const auto start = [&](int owner) {
      return std::partition_point(map.stretches.begin(), map.stretches.end(),
                                  [&](const Stretch& s) { return s.owner < owner; });
    };
    return std::span(map.stretches).subspan(start(figure) - map.stretches.begin(), start(figure + 1) - start(figure));
  }

  const Planar_map& map;
  Owned_dots dots;
  std::vector<Sketched_curve> curves;

 private:
  static Owned_dots dots_of(const Planar_map& arranged) {
    Owned_dots all;
    for (const auto& [vertex, owner] : arranged.dots) all.emplace_back(&arranged.spot(vertex), owner);
    std::stable_sort(all.begin(), all.end(), [](const auto& a, const auto& b) { return a.second < b.second; });
    return all;
  }

  std::unordered_map<const Carrier*, int> numbers_;
};

}  // namespace planarc::detail
