// Polylines along the arcs of a curve, with a proven distance.
//
// Between two x-values with no event and no horizontal tangent in between, every arc is monotone, and so stays in the
// rectangle that its two ends span. Bisect until each such rectangle hugs its diagonal. That takes a step for
// each pixel. With no inflection in between either, the arc is convex, and the steps are about as many as the chords
// that it needs: the square root of the pixels.
#pragma once

#include "planarc/curve/detail/analysis.hpp"
#include "planarc/curve/detail/asymptotes.hpp"
#include "planarc/roots/algebraic_real.hpp"
#include "planarc/roots/detail/approximation.hpp"

namespace planarc::detail {

using Pixel = std::array<double, 2>;

/// Rational ends just outside those given. Throws `Input_error` unless from < to.
inline std::array<mpq_class, 2> rational_range(const Algebraic_real& from, const Algebraic_real& to) {
  if (from >= to) throw Input_error("a window must have its minimum below its maximum");
  const Real& a = Access::data(from);
  const Real& b = Access::data(to);
  for (int64 bits = 64;; bits *= 2) {
    const Dyadic_interval i = a->enclose(bits);
    const Dyadic_interval j = b->enclose(bits);
    if (j.lo - i.hi <= (i.width() + j.width()).scaled(48)) continue;
    return {a->rational() != nullptr ? *a->rational() : i.lo.to_rational(),
            b->rational() != nullptr ? *b->rational() : j.hi.to_rational()};
  }
}

/// A closed range of one coordinate, mapped to [0, length].
class Axis {
 public:
  Axis(const mpq_class& from, const mpq_class& to, double length)
      : from_(from),
        scale_(length / (to - from)),
        length_(length),
        rough_from_(from.get_d()),
        rough_scale_(scale_.get_d()) {
    const auto size = [](const mpq_class& a) { return bit_length(a.get_num()) - bit_length(a.get_den()); };
    bits_ = std::max({size(from), size(to), int64{0}}) + size(scale_) + 12;
    suits_doubles_ = bits_ < 48 && size(scale_) > -900;
  }

  double length() const { return length_; }
  mpq_class value_at(double position) const { return from_ + position / scale_; }

  /// Within 1 / 100 where that matters; never further than `margin` outside the range.
  double position(const Real& a, double margin = 0) const {
    if (suits_doubles_) {
      const double lo = std::clamp((a->bounds().lo - rough_from_) * rough_scale_, -margin, length_ + margin);
      const double hi = std::clamp((a->bounds().hi - rough_from_) * rough_scale_, -margin, length_ + margin);
      if (hi - lo < 0.01) return (lo + hi) / 2;
    }
    const mpq_class exact = (a->enclose(std::max(bits_, int64{8})).middle().to_rational() - from_) * scale_;
    return exact < -margin ? -margin : exact > length_ + margin ? length_ + margin : exact.get_d();
  }

 private:
  mpq_class from_;
  mpq_class scale_;
  double length_;
  double rough_from_;
  double rough_scale_;
  int64 bits_;
  bool suits_doubles_;
};

struct Viewport {
  Axis x;
  Axis y;

  Pixel pixel(const Real& a, const Real& b, double margin = 0) const {
    return {x.position(a, margin), y.position(b, margin)};
  }
  bool is_inside(const Pixel& p) const { return p[0] > 0 && p[0] < x.length() && p[1] > 0 && p[1] < y.length(); }
};

/// The real roots of res(f, g; y), less some that are events of the curve or lie outside `within`.
inline std::vector<Real> projection_beside_events(const Poly2& f, const Poly2& g, const Curve& curve,
                                                  const Dyadic_interval* within = nullptr) {
  if (auto leading_bits = Truncated_resultant::of(f, g)) return Root_set(std::move(leading_bits), within).roots;
  Factorization factors = square_free_factors(resultant(f, g));
  std::vector<Shared_poly> seen;
  // Splitting off what the events share makes each later test for equality a matter of one pointer or a small gcd.
  for (const Event_line& event : curve.events()) {
    const Shared_poly p = event.x->polynomial();
    if (!p || degree(*p) < 8 || std::find(seen.begin(), seen.end(), p) != seen.end()) continue;
    seen.push_back(p);
    for (Factor& factor : factors) factor.base = gcd_with_cofactors(factor.base, *p).a_cofactor;
  }
  std::erase_if(factors, [](const Factor& factor) { return factor.base.size() == 1; });
  return Root_set(std::move(factors), within).roots;
}

/// Ascending numbers, none an event, among which is every other x at which an arc turns between rising and falling.
/// Those outside `within` may be left out.
PLANARC_DOOR
std::vector<Real> turning_values(const Curve& curve, const Dyadic_interval* within = nullptr) {
  const Poly2 f = transposed(split_curve(transposed(curve.f())).rest);  // horizontal lines never turn
  if (degree_x(f) < 1 || degree(f) < 1) return {};
  std::vector<Real> roots = projection_beside_events(f, derivative_x(f), curve, within);
  std::erase_if(roots, [&](const Real& x) { return curve.slot_of(x) % 2 == 1; });
  return roots;
}
PLANARC_COMPILED(draw, std::vector<Real> turning_values<>(const Curve&, const Dyadic_interval*));

/// Whether `add_inflections` costs less than tracing this many pixels one by one. For degree n in each variable its
/// resultant costs roughly as much as n^3 columns; an estimate.
inline bool inflections_pay(const Curve& curve, double pixels) {
  const double area = 1.0 * degree(curve.f()) * degree_x(curve.f());
  return total_degree(curve.f()) > 2 && pixels > 256 + area * std::sqrt(area);
}

/// Adds to the `turning_values` each other x, not an event, at which an arc changes between convex and concave.
///
/// Off the events y'' is minus the curvature polynomial over f_y^3. Lines never bend, and the rest is coprime to it.
PLANARC_DOOR
void add_inflections(const Curve& curve, std::vector<Real>& turns) {
  const Poly2 f = divide(curve.f(), straight_part(curve.f()));
  if (total_degree(f) <= 2) return;
  for (Real& x : projection_beside_events(f, curvature_polynomial(f), curve)) {
    poll();
    const int slot = curve.slot_of(x);
    if (slot % 2 == 1 || curve.arc_counts()[slot / 2] == 0) continue;
    if (const int place = find_slot(turns, x); place % 2 == 0) turns.insert(turns.begin() + place / 2, std::move(x));
  }
}
PLANARC_COMPILED(draw, void add_inflections<>(const Curve&, std::vector<Real>&));

/// Traces a curve as if the parts above and below the viewport were pressed onto its border.
class Tracer {
 public:
  /// `turns` are the curve's `turning_values`, perhaps after `add_inflections`. The tolerance is in pixels, and at
  /// least 1 / 10.
  Tracer(const Curve& curve, const std::vector<Real>& turns, const Viewport& view, double tolerance,
         bool has_inflections = false)
      : curve_(curve),
        turns_(turns),
        view_(view),
        tolerance_(tolerance - 0.03),
        is_conic_(total_degree(curve.f()) <= 2),
        is_convex_(is_conic_ || has_inflections) {}

  /// For each arc its points from left to right; none if it is beside the viewport.
  std::vector<std::vector<Pixel>> trace() const {
    const Real left = make_rational(view_.x.value_at(0));
    const Real right = make_rational(view_.x.value_at(view_.x.length()));
    const int first = curve_.slot_of(left);
    const int last = curve_.slot_of(right);
    std::vector<std::pair<int, Column>> columns;  // with their slots
    auto turn = turns_.begin() + (find_slot(turns_, left) + 1) / 2;
    const auto turns_end = turns_.begin() + find_slot(turns_, right) / 2;
    for (int slot = first + first % 2; slot <= last; slot += 2) {
      poll();
      columns.emplace_back(slot, slot == first ? column(left, slot) : end_column(slot, 0));
      for (; turn < turns_end && curve_.slot_of(*turn) == slot; ++turn) columns.emplace_back(slot, column(*turn, slot));
      columns.emplace_back(slot, slot == last ? column(right, slot) : end_column(slot, 1));
    }
    std::vector<std::vector<Column>> between(columns.size());
    parallel_for(
        count(columns) - 1,
        [&](int i) {
          if (columns[i].first == columns[i + 1].first)
            bisect(columns[i].first, columns[i].second, columns[i + 1].second, between[i]);
        },
        !is_conic_, is_conic_ ? "" : "tracing");

    std::vector<std::vector<Pixel>> paths(curve_.table().arcs.size());
    for (int i = 0; i < count(columns); ++i) {
      between[i].insert(between[i].begin(), columns[i].second);
      for (const Column& c : between[i]) {
        for (int rank = 0; rank < count(c.ys); ++rank)
          paths[curve_.table().sites[columns[i].first][rank]].push_back({c.x, c.ys[rank]});
      }
    }
    return paths;
  }

 private:
  struct Column {
    double x;
    std::vector<double> ys;  // one for each arc of the slot
  };

  Column column(const Real& x, int slot) const {
    Column result{view_.x.position(x), {}};
    for (const Real& y : curve_.ordinates(x, slot)) result.ys.push_back(view_.y.position(y));
    return result;
  }

  /// Where the arcs of an interval arrive on the event line to its left (0) or right (1).
  Column end_column(int slot, int side) const {
    const Event_line& event = curve_.events()[slot / 2 - 1 + side];
    Column result{view_.x.position(event.x), std::vector<double>(event.to_minus_infinity[1 - side], 0.0)};
    for (const Fiber_point& point : event.points)
      result.ys.insert(result.ys.end(), point.branches[1 - side], view_.y.position(point.y));
    result.ys.insert(result.ys.end(), event.to_plus_infinity[1 - side], view_.y.length());
    return result;
  }

  bool is_on_border(double y) const { return y <= 0 || y >= view_.y.length(); }

  /// With the column halfway, a convex arc needs less: it strays at most twice as far from its chord as it does there.
  /// The factor below is larger, which covers the errors of the positions.
  bool is_close(const Column& a, const Column& b, const Column* middle) const {
    const double dx = b.x - a.x;
    for (int i = 0; dx > tolerance_ && i < count(a.ys); ++i) {
      const double dy = std::abs(b.ys[i] - a.ys[i]);
      if (is_on_border(a.ys[i]) || is_on_border(b.ys[i])) {
        if (dy > 0) return false;
        continue;
      }
      const double stray = middle != nullptr ? std::min(dy, 8 * std::abs(middle->ys[i] - (a.ys[i] + b.ys[i]) / 2)) : dy;
      if (dx * stray > tolerance_ * std::hypot(dx, dy)) return false;
    }
    return true;
  }

  void bisect(int slot, const Column& a, const Column& b, std::vector<Column>& out) const {
    if (is_close(a, b, nullptr)) return;
    poll();
    // The columns are further apart than their errors, so this x lies strictly between them.
    const Column middle = column(make_rational(view_.x.value_at((a.x + b.x) / 2)), slot);
    const bool is_done = is_convex_ && is_close(a, b, &middle);
    if (!is_done) bisect(slot, a, middle, out);
    out.push_back(middle);
    if (!is_done) bisect(slot, middle, b, out);
  }

  const Curve& curve_;
  const std::vector<Real>& turns_;
  const Viewport& view_;
  double tolerance_;
  bool is_conic_;
  bool is_convex_;  // between any two columns
};

/// Douglas and Peucker's simplification.
inline std::vector<Pixel> simplified(const std::vector<Pixel>& path, double tolerance) {
  if (path.size() <= 2) return path;
  std::vector<Pixel> kept{path.front()};
  std::vector<int> pending{last_index(path)};
  for (int from = 0; !pending.empty();) {
    if (pending.back() - from > 1024) poll();
    const Pixel& a = path[from];
    const Pixel& b = path[pending.back()];
    const Pixel d{b[0] - a[0], b[1] - a[1]};
    int worst = -1;
    double most = tolerance * tolerance;
    for (int i = from + 1; i < pending.back(); ++i) {
      const Pixel p{path[i][0] - a[0], path[i][1] - a[1]};
      const double t = std::clamp((p[0] * d[0] + p[1] * d[1]) / (d[0] * d[0] + d[1] * d[1] + 1e-12), 0.0, 1.0);
      const double distance = (p[0] - t * d[0]) * (p[0] - t * d[0]) + (p[1] - t * d[1]) * (p[1] - t * d[1]);
      if (distance <= most) continue;
      most = distance;
      worst = i;
    }
    if (worst >= 0) {
      pending.push_back(worst);
    } else {
      kept.push_back(b);
      from = pending.back();
      pending.pop_back();
    }
  }
  return kept;
}

/// The stretches of a traced path that do not run along the top or bottom border.
inline std::vector<std::vector<Pixel>> visible_parts(const std::vector<Pixel>& path, const Viewport& view) {
  std::vector<std::vector<Pixel>> parts;
  bool is_open = false;
  for (int i = 1; i < count(path); ++i) {
    const double y = path[i][1];
    const bool is_hidden = y == path[i - 1][1] && (y <= 0 || y >= view.y.length());
    if (!is_hidden && !is_open) parts.push_back({path[i - 1]});
    if (!is_hidden) parts.back().push_back(path[i]);
    is_open = !is_hidden;
  }
  return parts;
}

}  // namespace planarc::detail
