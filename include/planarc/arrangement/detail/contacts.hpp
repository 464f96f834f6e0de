// The exact meetings of two carriers.
#pragma once

#include <optional>
#include <vector>

#include "planarc/arrangement/detail/crossings.hpp"
#include "planarc/arrangement/detail/exact_strand.hpp"

namespace planarc::detail {

inline bool joins(const Spot& meeting, const Strand& a, const Strand& b) {
  return (meeting.on[0] == &a && meeting.on[1] == &b) || (meeting.on[0] == &b && meeting.on[1] == &a);
}

struct Contacts {
  /// Every point inside two strands that do not overlap, one of each carrier. Those of one pair of strands ascend in x.
  std::vector<Spot> meetings{};
  /// For coprime implicit curves: the sites, on the first and on the second, of all other common points.
  std::optional<std::vector<std::array<int, 2>>> touches{};

  /// Fills in where the meeting comes from.
  void add(const Strand& a, const Strand& b, Spot meeting) {
    const auto earlier =
        std::find_if(meetings.rbegin(), meetings.rend(), [&](const Spot& spot) { return joins(spot, a, b); });
    meeting.index = earlier == meetings.rend() ? 0 : earlier->index + 1;
    if (earlier != meetings.rend()) earlier->is_last = false;
    meeting.is_last = true;
    meeting.on = {&a, &b};
    meeting.kind = Spot::Kind::meeting;
    meetings.push_back(std::move(meeting));
  }

  /// A simple root of the eliminant is an intersection of multiplicity one, and so is transversal.
  void add(const Strand& a, const Strand& b, const Shared_point& point, bool is_simple) {
    add(a, b, {.x = point->x->bounds(), .y = point->y->bounds(), .exact = point, .is_transversal = is_simple});
  }
};

/// `known` is their resultant, if that is at hand.
///
/// If the curves share a factor h, a strand on h meets a strand off h, or another strand on h, only in a singular point
/// of one of the curves, where strands end. So only the cofactors have meetings.
inline Contacts implicit_contacts(const Carrier& a, const Carrier& b, std::optional<Poly> known = {}) {
  Contacts contacts;
  const Curve& f = curve_of(a);
  const Curve& g = curve_of(b);
  std::optional<System> system;
  if (std::optional<Root_set> roots = known ? std::nullopt : truncated_roots(f.f(), g.f())) {
    system.emplace(f.polynomial(), g.polynomial(), Projection(std::move(*roots)));
  } else if (Poly r = known ? std::move(*known) : resultant(f.f(), g.f()); !r.empty()) {
    system.emplace(f.polynomial(), g.polynomial(), Projection(std::move(r)));
  }
  if (system) {
    contacts.touches.emplace();
  } else {
    const Poly2 common = gcd_in_y(f.f(), g.f());
    if (degree(common) == std::min(degree(f.f()), degree(g.f()))) return contacts;
    system.emplace(share(divide(f.f(), common)), share(divide(g.f(), common)));
  }
  std::vector<Crossing> crossings = find_crossings(f, g, *system);
  contacts.meetings.reserve(crossings.size());
  for (Crossing& crossing : crossings) {
    const auto [on_a, on_b] = crossing.sites;
    if (!is_node_site(on_a) && !is_node_site(on_b)) {
      contacts.add(a.strands[on_a], b.strands[on_b],
                   std::make_shared<Exact_point>(Exact_point{std::move(crossing.x), std::move(crossing.y)}),
                   crossing.is_simple);
    } else if (contacts.touches) {
      contacts.touches->push_back(crossing.sites);
    }
  }
  return contacts;
}

/// Substitutes a, which is parametric, into the equation of b. That holds more than b: the rest of its range, other
/// branches, isolated points. So each root is then tested against the strands of b.
inline Contacts parametric_contacts(const Carrier& a, const Carrier& b) {
  Contacts contacts;
  std::vector<Landing> found = landings(a, equation_of(b));
  for (auto run = found.begin(); run != found.end();) {
    const auto end = std::find_if(run, found.end(), [&](const Landing& other) { return other.strand != run->strand; });
    if (!a.strands[run->strand].is_rising) std::reverse(run, end);
    run = end;
  }
  for (const auto& [strand, point, is_simple] : found) {
    if (b.is_implicit()) {
      const int site = site_of(curve_of(b), curve_of(b).slot_of(point->x), point->x, point->y);
      if (!is_node_site(site)) contacts.add(a.strands[strand], b.strands[site], point, is_simple);
      continue;
    }
    for (const Strand& other : b.strands) {
      if ((&a == &b && other.index <= strand) || !other.y.overlaps(point->y->bounds())) continue;
      if (is_over(other, point->x) && side_on_curve(*point, other) == 0)
        contacts.add(a.strands[strand], other, point, is_simple);
    }
  }
  return contacts;
}

/// Requires: neither is vertical, and an implicit one is not paired with itself.
PLANARC_DOOR
Contacts find_contacts(const Carrier& a, const Carrier& b) {
  if (a.is_implicit() && b.is_implicit()) return implicit_contacts(a, b);
  // The equation of a lower degree is cheaper to find, and has fewer branches.
  const auto rank = [](const Carrier& carrier) {
    if (carrier.is_implicit()) return 0;
    const Parametrization& p = parametrization_of(carrier);
    return std::max({count(p.X), count(p.Y), count(p.W)});
  };
  return rank(a) >= rank(b) ? parametric_contacts(a, b) : parametric_contacts(b, a);
}
PLANARC_COMPILED(arrangement, Contacts find_contacts<>(const Carrier&, const Carrier&));

}  // namespace planarc::detail
