// The carriers of smooth conics, from their discriminants. Their analysis waits until doubles fail.
#pragma once

#include <optional>
#include <vector>

#include "planarc/curve/detail/curve.hpp"
#include "planarc/path/detail/carrier.hpp"

namespace planarc::detail {

inline const Poly2& conic_equation(const Conic_carrier& conic) {
  if (conic.long_equation) return *conic.long_equation;
  return conic.equation.get([&] {
    const auto term = [&](int i) { return mpz_class(conic.terms[i]); };
    Poly2 f{{term(0), term(1), term(2)}, {term(3), term(4)}, {term(5)}};
    for (Poly& row : f) trim(row);
    return f;
  });
}

/// The analysis of an implicit carrier.
PLANARC_DOOR
const Curve& curve_of(const Carrier& carrier) {
  if (carrier.curve) return *carrier.curve;
  const Conic_carrier& conic = *as_conic(carrier);
  return *conic.analysis.get([&] {
    auto curve = std::make_shared<const Curve>(share(conic_equation(conic)));
    ensure(curve->table().arcs.size() == conic.strands.size() && curve->table().nodes.size() == conic.spots.size() &&
               curve->events().size() == conic.spots.size(),
           "a conic does not match its discriminant");
    return curve;
  });
}
PLANARC_COMPILED(arrangement, const Curve& curve_of<>(const Carrier&));

/// Those of 1, x, x^2, y, x y and y^2.
using Conic_terms = std::array<const mpz_class*, 6>;

/// The fiber of a y^2 + b(x) y + c(x) has two points, one or none as the discriminant b^2 - 4 a c is positive, zero or
/// negative. A simple root of that is a regular point with a vertical tangent, and the discriminant changes sign there.
struct Conic_turns {
  int count = 0;
  std::array<std::array<Interval, 2>, 2> points{};  ///< their x and y, ascending in x
  bool starts_real = false;                         ///< the discriminant is positive far to the left

  /// Empty if the discriminant is constant or a square, which means two lines. Requires: a is not zero, and each term
  /// that is not lies within a factor of 2^200 of 2^-power.
  static std::optional<Conic_turns> of(const Conic_terms& terms, int64 power) {
    const mpz_class& b0 = *terms[3];
    const mpz_class& b1 = *terms[4];
    const mpz_class& a = *terms[5];
    const mpz_class d0 = b0 * b0 - 4 * a * *terms[0];
    const mpz_class d1 = b0 * b1 - 2 * a * *terms[1];  // half of the coefficient
    const mpz_class d2 = b1 * b1 - 4 * a * *terms[2];
    const mpz_class square = d1 * d1 - d0 * d2;
    if (square == 0) return std::nullopt;
    Conic_turns turns;
    turns.starts_real = d2 != 0 ? d2 > 0 : d1 < 0;
    if (square < 0) return turns;
    const auto ratio = [](const mpz_class& top, const mpz_class& bottom) -> mpq_class {
      return mpq_class(top) / bottom;
    };
    const auto add_exact = [&](const mpq_class& x) {
      turns.points[turns.count++] = {bounds_of(to_coordinate(x)), bounds_of(to_coordinate(-(b0 + b1 * x) / (2 * a)))};
    };
    if (d2 == 0) return add_exact(ratio(-d0, 2 * d1)), turns;
    // Rational nodes often coincide, and a double that holds one exactly shows that at once.
    if (mpz_perfect_square_p(square.get_mpz_t()) != 0) {
      const mpz_class root = sgn(d2) * sqrt(square);
      return add_exact(ratio(-d1 - root, d2)), add_exact(ratio(root - d1, d2)), turns;
    }
    const auto ball = [&](const mpz_class& value, int degree) { return Ball::from_integer(value, degree * power); };
    if (ball(d2, 2).sign() == 0) return std::nullopt;
    const Ball reach = square_root(ball(square, 4)) / ball(abs(d2), 2);
    for (const Ball& step : {-reach, reach}) {
      const Ball x = step - ball(d1, 2) / ball(d2, 2);
      turns.points[turns.count++] = {x.to_doubles(), (-(ball(b0, 1) + ball(b1, 1) * x) / ball(2 * a, 1)).to_doubles()};
    }
    return turns;
  }

  /// Whether the enclosures are finite and apart.
  bool are_useful() const {
    const auto width = [](const std::array<Interval, 2>& p) { return (p[0].hi - p[0].lo) + (p[1].hi - p[1].lo); };
    return std::isfinite(width(points[0]) + width(points[1])) && (count < 2 || !points[0][0].overlaps(points[1][0]));
  }
};

/// Adds the nodes, and over each interval with points a lower and an upper strand, as `Arc_table` numbers them.
inline void add_conic_strands(Carrier& conic, const Conic_turns& turns, const Interval& heights) {
  conic.spots.reserve(turns.count);
  for (int i = 0; i < turns.count; ++i) {
    const auto [x, y] = turns.points[i];
    conic.spots.push_back({.x = x, .y = y, .carrier = &conic, .index = i, .kind = Spot::Kind::node});
  }
  const auto node = [&](int i) { return i >= 0 && i < turns.count ? &conic.spots[i] : nullptr; };
  conic.strands.reserve(turns.starts_real && turns.count == 2 ? 4 : 2);
  for (int gap = turns.starts_real ? 0 : 1; gap <= turns.count; gap += 2) {
    for (int level = 0; level < 2; ++level)
      conic.strands.push_back({&conic, {node(gap - 1), node(gap)}, heights, {}, count(conic.strands)});
  }
}

/// Null unless f is a conic with a term y^2 that is not two lines, and suits doubles.
inline std::shared_ptr<const Conic_carrier> make_conic(const std::shared_ptr<const Poly2>& f) {
  constexpr int64 widest_spread = 200;  // of the sizes of the terms in bits, so that their fourth powers fit doubles
  if (f->size() != 3 || total_degree(*f) != 2) return nullptr;
  const Poly2 reduced = without_integer_content(*f);
  const mpz_class zero;
  const auto at = [&](int j, int i) { return i < count(reduced[j]) ? &reduced[j][i] : &zero; };
  const Conic_terms terms{at(0, 0), at(0, 1), at(0, 2), at(1, 0), at(1, 1), at(2, 0)};
  const int64 size = bit_length(reduced);
  const int64 power = size <= 53 ? 0 : -size;
  for (const mpz_class* term : terms) {
    if (*term != 0 && bit_length(*term) < size - widest_spread) return nullptr;
  }
  const std::optional<Conic_turns> turns = Conic_turns::of(terms, power);
  if (!turns || !turns->are_useful()) return nullptr;

  const auto conic = std::make_shared<Conic_carrier>();
  conic->kind = Carrier::Kind::implicit;
  conic->is_circle = turns->count == 2 && *terms[4] == 0 && *terms[2] == *terms[5];
  for (int i = 0; i < count(terms); ++i) conic->terms[i] = Ball::from_integer(*terms[i], power).middle();
  if (power != 0) conic->long_equation = reduced == *f ? f : std::make_shared<const Poly2>(reduced);
  Interval heights = Interval::whole();
  if (turns->count == 2 && !turns->starts_real) {
    // An ellipse has a term x^2 too, and lies between the turns of its mirror image.
    const std::optional<Conic_turns> mirrored =
        Conic_turns::of({terms[0], terms[3], terms[5], terms[1], terms[4], terms[2]}, power);
    if (mirrored && mirrored->are_useful()) heights = {mirrored->points[0][0].lo, mirrored->points[1][0].hi};
  }
  add_conic_strands(*conic, *turns, heights);
  return conic;
}

/// Whether the carrier can give back f, of which it was made, for less memory.
inline bool spells_out(const Conic_carrier& conic, const Poly2& f) {
  return !conic.long_equation && f[2][0] == conic.terms[5];
}

}  // namespace planarc::detail
