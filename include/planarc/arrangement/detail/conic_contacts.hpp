// The meetings of two conics in doubles alone. Their exact coordinates wait until they are asked for.
#pragma once

#include <optional>
#include <vector>

#include "planarc/arrangement/detail/contacts.hpp"
#include "planarc/roots/detail/descartes_filter.hpp"

namespace planarc::detail {

/// The strand through a point of the conic; null if doubles do not show it. Only right of two nodes is it one of the
/// second pair.
inline const Strand* strand_at(const Carrier& conic, const Rough_conic& f, const Interval& x, const Ball& y) {
  const int side = f.rise(Ball(x), y).sign();
  if (side == 0 || std::any_of(conic.spots.begin(), conic.spots.end(), [&](const Spot& s) { return s.x.overlaps(x); }))
    return nullptr;
  const bool is_second = conic.spots.size() == 2 && conic.spots[1].x.hi < x.lo;
  return &conic.strands.at((is_second ? 2 : 0) + (side > 0 ? 1 : 0));
}

/// Adds a transversal crossing; false if doubles do not show its strands, or its order on them.
inline bool add_crossing(Contacts& contacts, const std::array<const Carrier*, 2>& conics,
                         const std::array<Rough_conic, 2>& equations, const Interval& x, const Ball& y) {
  constexpr double loosest = 0x1p-30;  // a looser enclosure would slow down every later comparison
  if (!(y.radius() + (x.hi - x.lo) < loosest * (std::abs(x.lo) + std::abs(y.middle())))) return false;
  const Strand* a = strand_at(*conics[0], equations[0], x, y);
  const Strand* b = strand_at(*conics[1], equations[1], x, y);
  if (a == nullptr || b == nullptr) return false;
  for (const Spot& earlier : contacts.meetings) {
    if (joins(earlier, *a, *b) && !(earlier.x.hi < x.lo)) return false;
  }
  contacts.add(*a, *b, {.x = x, .y = y.to_doubles(), .is_transversal = true});
  return true;
}

/// With radii r and s, and centers at distance d, circles cross twice if |r - s| < d < r + s, and miss if d is outside
/// that closed range. The crossings lie on both sides of the line of the centers. Differences come first, so circles
/// far from the origin lose little. Requires: both have points.
inline bool cross_circles(Contacts& contacts, const std::array<const Carrier*, 2>& circles,
                          const std::array<Rough_conic, 2>& equations) {
  const Ball half = Ball::constant(0.5);
  const auto radius = [&](const Carrier& circle) { return (Ball(circle.spots[1].x) - Ball(circle.spots[0].x)) * half; };
  const auto& [f, g] = equations;
  const Ball r = radius(*circles[0]);
  const Ball s = radius(*circles[1]);
  const Ball dx = (f.c[1] - g.c[1]) * half;
  const Ball dy = (f.b[0] - g.b[0]) * half;
  const Ball square = dx * dx + dy * dy;
  const Ball inner = square - (r - s) * (r - s);
  const Ball outer = (r + s) * (r + s) - square;
  if (inner.sign() < 0 || outer.sign() < 0) return true;
  if (inner.sign() == 0 || outer.sign() == 0 || square.sign() == 0) return false;
  const Ball along = ((r - s) * (r + s) / square + Ball::constant(1)) * half;
  const Ball across = square_root(inner * outer) / square * Ball::constant(dy.middle() < 0 ? -0.5 : 0.5);
  contacts.meetings.reserve(2);
  for (const Ball& side : {across, -across}) {
    const Ball x = along * dx - side * dy - f.c[1] * half;
    const Ball y = along * dy + side * dx - f.b[0] * half;
    if (!add_crossing(contacts, circles, equations, x.to_doubles(), y)) return false;
  }
  return true;
}

/// The difference of the equations is p(x) y + q(x), and their resultant is q^2 - b p q + c p^2; the filter needs its
/// term x^4. Brackets prove the real roots simple. Where p is not zero, -q / p is the only common root of the two
/// fibers, so each bracket gives one transversal crossing, and there are no other common points.
inline bool cross_conics(Contacts& contacts, const std::array<const Carrier*, 2>& conics,
                         const std::array<Rough_conic, 2>& equations) {
  const auto& [f, g] = equations;
  const std::array p{f.b[0] - g.b[0], f.b[1] - g.b[1]};
  const std::array q{f.c[0] - g.c[0], f.c[1] - g.c[1], f.c[2] - g.c[2]};
  // That is q (q - b p) + (c p) p.
  std::array<Ball, 3> u = q;
  std::array<Ball, 4> v;
  for (int i = 0; i < 2; ++i) {
    for (int j = 0; j < 2; ++j) u[i + j].assign_fma(-f.b[j], p[i], u[i + j]);
    for (int j = 0; j < 3; ++j) v[i + j].assign_fma(f.c[j], p[i], v[i + j]);
  }
  thread_local std::vector<Ball> storage;
  std::vector<Ball>& r = storage;
  r.assign(5, Ball());
  for (int i = 0; i < 3; ++i) {
    for (int j = 0; j < 3; ++j) r[i + j].assign_fma(q[i], u[j], r[i + j]);
  }
  for (int i = 0; i < 2; ++i) {
    for (int j = 0; j < 4; ++j) r[i + j].assign_fma(p[i], v[j], r[i + j]);
  }
  const std::optional<std::vector<Bracket<double>>> brackets = isolate_in_doubles(r);
  if (!brackets) return false;
  contacts.meetings.reserve(brackets->size());
  for (const Bracket<double>& bracket : *brackets) {
    const Interval x{bracket.lo, bracket.hi};
    const Ball at(x);
    const Ball divisor = p[0] + p[1] * at;
    if (divisor.sign() == 0) return false;
    if (!add_crossing(contacts, conics, equations, x, -(q[0] + at * (q[1] + at * q[2])) / divisor)) return false;
  }
  return true;
}

/// Empty if undecided.
PLANARC_DOOR
std::optional<Contacts> rough_conic_contacts(const Carrier& first, const Carrier& second) {
  if (as_conic(first) == nullptr || as_conic(second) == nullptr) return std::nullopt;
  const std::array equations{Rough_conic(*as_conic(first)), Rough_conic(*as_conic(second))};
  Contacts contacts{{}, std::vector<std::array<int, 2>>()};
  const bool is_decided = first.is_circle && second.is_circle ? cross_circles(contacts, {&first, &second}, equations)
                                                              : cross_conics(contacts, {&first, &second}, equations);
  return is_decided ? std::optional(std::move(contacts)) : std::nullopt;
}
PLANARC_COMPILED(arrangement, std::optional<Contacts> rough_conic_contacts<>(const Carrier&, const Carrier&));

}  // namespace planarc::detail
