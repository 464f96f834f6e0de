// The images of the whole curves that a boundary runs along.
#pragma once

#include <algorithm>
#include <map>
#include <set>
#include <vector>

#include "planarc/arrangement/detail/construction.hpp"
#include "planarc/arrangement/detail/exact_strand.hpp"
#include "planarc/path/detail/affine.hpp"
#include "planarc/path/detail/carriers.hpp"
#include "planarc/path/piece.hpp"
#include "planarc/shape/detail/shape_data.hpp"

namespace planarc::detail {

/// Requires: the map is not singular.
inline Affine_map inverse_of(const Affine_map& m) {
  const mpq_class determinant = to_rational(m.a) * to_rational(m.d) - to_rational(m.b) * to_rational(m.c);
  const auto over = [&](const Coordinate& entry, int sign) {
    return to_coordinate(sign * to_rational(entry) / determinant);
  };
  const Affine_map linear{over(m.d, 1), over(m.b, -1), over(m.c, -1), over(m.a, 1)};
  return composition(linear, {.e = exact_product(m.e, -1), .f = exact_product(m.f, -1)});
}

/// The primitive integer multiple of f after the map.
inline Poly2 composed(const Poly2& f, const Affine_map& m) {
  mpz_class denominator = 1;
  for (const Coordinate* entry : {&m.a, &m.b, &m.c, &m.d, &m.e, &m.f})
    denominator = lcm(denominator, to_rational(*entry).get_den());
  const auto form = [&](const Coordinate& x, const Coordinate& y, const Coordinate& one) {
    const auto whole = [&](const Coordinate& a) { return mpz_class(to_rational(a) * denominator); };
    Poly2 result{Poly{whole(one), whole(x)}, Poly{whole(y)}};
    for (Poly& row : result) trim(row);
    trim(result);
    return result;
  };
  const Poly2 x = form(m.a, m.c, m.e);
  const Poly2 y = form(m.b, m.d, m.f);
  const int n = total_degree(f);
  Poly powers{1};
  for (int i = 0; i < n; ++i) powers.push_back(powers.back() * denominator);
  Poly2 result;
  for (int j = degree(f); j >= 0; --j) {
    Poly2 row;
    for (int i = degree(f[j]); i >= 0; --i) {
      poll();
      row = multiply(row, x);
      if (f[j][i] != 0) add_to(row, Poly2{Poly{f[j][i] * powers[n - i - j]}});
    }
    result = multiply(result, y);
    add_to(result, row);
  }
  return without_integer_content(std::move(result));
}

/// Requires: the carrier is parametric.
inline Shared_carrier image_of(const Carrier& carrier, const Affine_map& map) {
  const auto is_far = [](const Spot* end) { return end == nullptr || end->level != 0; };
  if (carrier.is_straight() && is_far(carrier.strands[0].ends[0]) && is_far(carrier.strands[0].ends[1]))
    return make_unbounded_line(affine_image(map, carrier.controls[0]), affine_image(map, carrier.controls[1]), false);
  const planarc::Piece image = Access::make<planarc::Piece>(carrier.shared_from_this()).transformed(map);
  return Access::data(image);
}

/// One drawing with the images of the pieces, which keep their subpaths and starts; then the equations.
inline std::vector<Figure_data> carrier_images(const Drawing& boundary, const Affine_map& map,
                                               const Affine_map& inverse) {
  const auto drawing = std::make_shared<Drawing>();
  std::set<Poly2> equations;
  std::map<std::pair<const Carrier*, int>, std::array<int, 2>> pieces;  // the first and last stretch of each image
  for (const Stretch& stretch : boundary.stretches) {
    poll();
    const Carrier& carrier = *stretch.strand->carrier;
    const auto [piece, is_new] = pieces.try_emplace({&carrier, stretch.contour});
    if (carrier.is_implicit() || carrier.kind == Carrier::Kind::vertical_line) {
      if (!is_new) continue;
      equations.insert(carrier.is_implicit() ? curve_of(carrier).f()
                                             : Poly2{*with_polynomial(carrier.spots[0].exact->x)->polynomial()});
      continue;
    }
    if (is_new) {
      piece->second[0] = count(drawing->stretches);
      drawing->add_piece(image_of(carrier, map), Stretch::no_piece, stretch.contour);
      piece->second[1] = count(drawing->stretches) - 1;
    }
    for (const int side : {0, 1}) {
      if (!stretch.starts_contour[side]) continue;
      const int end = stretch.strand->is_rising ? side : 1 - side;
      Stretch& image = drawing->stretches[piece->second[end]];
      image.starts_contour[image.is_backward ? 1 - end : end] = true;
    }
  }
  std::vector<Figure_data> figures{{.drawing = drawing}};
  for (const Poly2& f : equations) figures.push_back({std::make_shared<const Poly2>(composed(f, inverse))});
  return figures;
}

}  // namespace planarc::detail
