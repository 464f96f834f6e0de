// What the arrangement is built from. A carrier is one curve, implicit or parametric. Its strands are its maximal
// pieces that are vertical, or are graphs of analytic functions of x. A spot is a point that is known in doubles, and
// by where it comes from, so that its exact coordinates can wait until doubles fail.
#pragma once

#include <array>
#include <memory>
#include <optional>
#include <vector>

#include "planarc/core/detail/lazy.hpp"
#include "planarc/number/detail/ball.hpp"
#include "planarc/path/coordinate.hpp"
#include "planarc/polynomial/detail/dense.hpp"

namespace planarc::detail {

class Curve;
struct Carrier;
struct Strand;
struct Piece_notes;
using Shared_carrier = std::shared_ptr<const Carrier>;

/// A quotient of integer polynomials in lowest terms.
struct Ratio {
  Poly top;
  Poly bottom;
};
using Shared_ratio = std::shared_ptr<const Ratio>;

struct Exact_point {
  Real x;
  Real y;                            ///< null at the end of a vertical asymptote or line
  const Carrier* carrier = nullptr;  ///< null, or a parametric one that passes through the point at `t`
  Real t{};
};
using Shared_point = std::shared_ptr<const Exact_point>;

struct Spot {
  enum class Kind : std::uint8_t {
    given,    ///< an end of `carrier` with rational coordinates; `index` numbers its cuts
    node,     ///< any other cut of a parametric `carrier`, or a node of an implicit one
    meeting,  ///< inside both strands of `on`; `index` counts their meetings from the left
    known     ///< nothing but `exact`
  };

  Interval x;
  Interval y;
  const Carrier* carrier = nullptr;
  std::array<const Strand*, 2> on{};
  Shared_point exact{};  ///< may be null, except at infinity
  int index = 0;
  Kind kind = Kind::known;
  std::int8_t level = 0;        ///< -1 or 1 if y is infinite
  bool is_transversal = false;  ///< true only if the strands of a meeting change places
  bool is_last = false;         ///< true only if they have no meeting further right
};

struct Strand {
  const Carrier* carrier = nullptr;
  std::array<const Spot*, 2> ends{};  ///< left and right, or lower and upper; null where x is infinite
  Interval y = Interval::whole();
  std::array<Interval, 2> cuts{};  ///< enclose the least and the greatest parameter, if the carrier has hulls
  int index = 0;                   ///< in the carrier; a parametric strand runs from cut `index` to the next
  bool is_vertical = false;
  bool is_rising = true;  ///< the parameter grows from `ends[0]` to `ends[1]`
};

/// The curve (X / W, Y / W), exactly.
struct Parametrization {
  Poly X;
  Poly Y;
  Poly W;
  std::array<Shared_ratio, 2> coordinates;
  std::vector<Real> cuts;            ///< ascending; null for an infinite parameter
  std::vector<Shared_point> points;  ///< at each cut; null where a coordinate is infinite
};

/// y = slope x + intercept.
struct Exact_line {
  mpq_class slope;
  mpq_class intercept;
};

/// Immutable once it is built, and safe to share between threads.
struct Carrier : std::enable_shared_from_this<Carrier> {
  enum class Kind : std::uint8_t {
    straight,       ///< a segment, ray or line from `controls[0]` at t = 0 through `controls[1]` at t = 1
    bezier,         ///< a polynomial one of higher degree, with its `controls`
    parametric,     ///< any other; `controls` has its two end points, each void unless it is `given`
    implicit,       ///< a `curve` without its vertical lines
    vertical_line,  ///< a whole one, at any real algebraic x
  };

  Kind kind = Kind::straight;
  bool has_hulls = false;        ///< whether the filters in doubles apply; then 0 <= t <= 1
  bool is_circle = false;        ///< of a `Conic_carrier`, and then it has points
  std::array<int, 2> repeats{};  ///< how many further control points equal the first, and the last
  double error = 0;              ///< bounds the error of each coordinate of a blossom; see hull.hpp
  double weight_error = 0;
  std::vector<Control_point> controls;
  std::vector<std::array<double, 3>> weighted;  ///< the homogeneous control points of a `parametric` one with hulls
  std::vector<Spot> spots;                      ///< the ends of the strands, and isolated points
  std::vector<Strand> strands;                  ///< none if it is a single point
  Ball slope;                                   ///< of a `straight` one that is not vertical
  std::shared_ptr<const Curve> curve;           ///< null for a `Conic_carrier`; `curve_of` serves both
  std::shared_ptr<const Piece_notes> notes;     ///< how a user described it

  Lazy<Parametrization> parametrization;
  Lazy<Poly2> equation;
  Lazy<Exact_line> line;

  bool is_implicit() const { return kind == Kind::implicit; }
  bool is_straight() const { return kind == Kind::straight; }
};

/// An implicit carrier a y^2 + b(x) y + c(x) of degree two, with a > 0 and no common divisor, that is not two lines.
/// Its spots are its nodes, and its strands alternate between lower and upper ones.
struct Conic_carrier : Carrier {
  /// Of 1, x, x^2, y, x y and y^2. Exact, or with a `long_equation` scaled by a power of two and truncated.
  std::array<double, 6> terms{};
  std::shared_ptr<const Poly2> long_equation;
  Lazy<std::shared_ptr<const Curve>> analysis;
};

/// Null if it is none.
inline const Conic_carrier* as_conic(const Carrier& carrier) {
  return carrier.is_implicit() && !carrier.curve ? static_cast<const Conic_carrier*>(&carrier) : nullptr;
}

inline Ball to_ball(const Coordinate& a) {
  return {a.to_double(), is_double(a) ? 0 : Ball::ulp * std::abs(a.to_double()) + Ball::underflow};
}

inline Interval bounds_of(const Coordinate& a) {
  return is_double(a) ? Interval{a.to_double(), a.to_double()} : to_ball(a).to_doubles();
}

/// Requires: the spot is `given`.
inline const Control_point& given_point(const Spot& spot) {
  return spot.index == 0 ? spot.carrier->controls.front() : spot.carrier->controls.back();
}

/// The coordinate (0 for x, 1 for y) that is constant along the strand, if it is a line along an axis.
inline const Coordinate* constant_coordinate(const Strand& strand, int axis) {
  if (!strand.carrier->is_straight() || strand.is_vertical != (axis == 0)) return nullptr;
  const std::vector<Control_point>& p = strand.carrier->controls;
  return axis == 0 ? &p[0].x : p[0].y == p[1].y ? &p[0].y : nullptr;
}

/// One coordinate of the spot, if the input spells it out.
inline const Coordinate* given_coordinate(const Spot& spot, int axis) {
  if (spot.kind == Spot::Kind::given) return axis == 0 ? &given_point(spot).x : &given_point(spot).y;
  if (spot.kind != Spot::Kind::meeting) return nullptr;
  const Coordinate* first = constant_coordinate(*spot.on[0], axis);
  return first != nullptr ? first : constant_coordinate(*spot.on[1], axis);
}

/// 1 if the two are the same curve with the same parameter, -1 if one runs backwards, 0 if neither is plain to see.
inline int likeness(const Carrier& a, const Carrier& b) {
  if (&a == &b) return 1;
  if (a.kind != b.kind || !a.has_hulls || !b.has_hulls || a.kind == Carrier::Kind::parametric) return 0;
  if (a.controls == b.controls) return 1;
  return std::equal(a.controls.begin(), a.controls.end(), b.controls.rbegin(), b.controls.rend()) ? -1 : 0;
}

/// True only if the two are the same set of points.
inline bool is_same_strand(const Strand& a, const Strand& b) {
  const int like = likeness(*a.carrier, *b.carrier);
  return like != 0 && a.index == (like > 0 ? b.index : count(b.carrier->strands) - 1 - b.index);
}

/// True only if the two are the same point: they have the same origin.
inline bool is_same_spot(const Spot& p, const Spot& q) {
  if (p.kind != q.kind || p.level != q.level) return false;
  if (p.exact && p.exact == q.exact) return true;
  if (p.kind == Spot::Kind::given) return given_point(p) == given_point(q);
  if (p.kind == Spot::Kind::node) {
    const int like = likeness(*p.carrier, *q.carrier);
    return like != 0 && p.index == (like > 0 ? q.index : count(q.carrier->strands) - q.index);
  }
  const auto match = [&](int side) {
    return is_same_strand(*p.on[0], *q.on[side]) && is_same_strand(*p.on[1], *q.on[1 - side]);
  };
  return p.kind == Spot::Kind::meeting && p.index == q.index && (match(0) || match(1));
}

}  // namespace planarc::detail
