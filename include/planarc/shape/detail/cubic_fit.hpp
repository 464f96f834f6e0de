// Cubics along a monotone part of any strand. They pass through points of it, with its tangents there.
#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

#include "planarc/path/detail/hull.hpp"
#include "planarc/shape/detail/extremes.hpp"

namespace planarc::detail {

/// Throws `Input_error` beyond the range of doubles.
inline double finite_coordinate(double value) {
  if (!std::isfinite(value)) throw Input_error("a point of the outline is beyond the range of doubles");
  return value;
}

inline double nearest_double(const Real& a) { return finite_coordinate(wrap(a).to_double()); }

struct Fitted_cubic {
  std::array<Vec, 4> points;
  bool is_straight;
};

/// It works in a frame in which the part runs from (0, 0) to a point with |x| + |y| = 1. As the part is monotone, that
/// norm measures lengths along it, so close samples have little of it between them. A narrow bump would still fit
/// there, but it has inflections, and those are samples too. The error is measured at the samples, and is not proven
/// between.
class Cubic_fitter {
 public:
  /// Requires: the strand is monotone between the two points, and the first is left of the second.
  Cubic_fitter(const Strand& strand, const Exact_point& from, const Exact_point& to, const mpq_class& tolerance)
      : strand_(strand), from_(from), to_(to), width_(distance_between(from.x, to.x)) {
    const auto magnitude = [](const mpq_class& a) { return bit_length(a.get_num()) - bit_length(a.get_den()); };
    const auto reach = [](const Real& a) { return std::max(a->enclose(4).middle().magnitude(), int64{0}); };
    bits_ = 80 + std::max({reach(from.x), reach(from.y), reach(to.x), reach(to.y)}) - magnitude(width_);
    origin_ = {close_to(from.x), close_to(from.y)};
    const mpq_class rise = close_to(to.y) - origin_[1];
    is_falling_ = rise < 0;
    unit_ = width_ + abs(rise);
    tolerance_ = std::min<mpq_class>(tolerance / unit_, coarsest).get_d();
  }

  /// Adds the cubics from left to right. The inflections ascend in x, and may lie outside the part.
  void fit(const std::vector<Exact_point>& inflections, std::vector<Fitted_cubic>& cubics) {
    std::vector<Sample> samples{sample(from_)};
    for (const Exact_point& p : inflections) {
      if (compare_values(from_.x, p.x) < 0 && compare_values(p.x, to_.x) < 0) samples.push_back(sample(p));
    }
    samples.push_back(sample(to_));
    densify(samples);
    const Vec chord = samples.back().place;
    if (std::all_of(samples.begin(), samples.end(),
                    [&](const Sample& s) { return std::abs(cross(s.place, chord)) < 0x1p-50; })) {
      return cubics.push_back({{rounded(from_), rounded(from_), rounded(to_), rounded(to_)}, true});
    }
    // The ends may be singular, so their tangents are taken just inside.
    const mpq_class step = width_ >> 70;
    fit(std::move(samples), tangent(point_over(strand_, make_rational(origin_[0] + step))),
        tangent(point_over(strand_, make_rational(close_to(to_.x) - step))), cubics);
  }

 private:
  static constexpr int least_samples = 17;
  static constexpr double coarsest = 0x1p-8;  // a part far smaller than the tolerance still keeps its form
  static constexpr double margin = 0.8;       // of the tolerance, for what lies between the samples
  static constexpr int rounds = 10;

  struct Sample {
    Exact_point point;
    Vec place;
  };

  struct Handles {
    double first;
    double second;
    double error;
  };

  mpq_class close_to(const Real& a) const { return a->enclose(bits_).middle().to_rational(); }
  static Vec rounded(const Exact_point& p) { return {nearest_double(p.x), nearest_double(p.y)}; }

  Sample sample(const Exact_point& p) const {
    const auto local = [&](const Real& a, int axis) {
      return mpq_class((close_to(a) - origin_[axis]) / unit_).get_d();
    };
    return {p, {local(p.x, 0), local(p.y, 1)}};
  }

  /// Of length 1. Requires: the point is from `point_over`, so the tangent is not vertical.
  Vec tangent(const Exact_point& p) const {
    const Carrier& carrier = *strand_.carrier;
    const auto speed = [&](int axis, int64 precision) {
      if (carrier.is_implicit()) {
        const Poly2& f = curve_of(carrier).f();
        return evaluate(axis == 0 ? derivative_y(f) : derivative_x(f), to_big_ball(p.x, precision),
                        to_big_ball(p.y, precision));
      }
      const Parametrization& curve = parametrization_of(carrier);
      return evaluate(derivative_numerator({axis == 0 ? curve.X : curve.Y, curve.W}), to_big_ball(p.t, precision));
    };
    for (int64 precision = first_precision;; precision = next_precision(precision)) {
      poll();
      const std::array v{speed(0, precision), speed(1, precision)};
      const int64 unit = std::max(v[0].below(), v[1].below()).exponent();
      if (v[0].sign() == 0 || (v[0].radius() + v[1].radius()).exponent() > unit - 56) continue;
      const auto part = [&](int axis) {
        const double size = v[axis].above().in_units_of(unit);
        return size < 0x1p-30 ? 0 : size;
      };
      return 1 / std::hypot(part(0), part(1)) * Vec{part(0), is_falling_ ? -part(1) : part(1)};
    }
  }

  void densify(std::vector<Sample>& samples) const {
    const double widest = (samples.back().place - samples.front().place).size() / least_samples;
    std::vector<Sample> pending(samples.rbegin(), samples.rend() - 1);
    samples.resize(1);
    while (!pending.empty()) {
      if ((pending.back().place - samples.back().place).size() <= std::max(widest, 0x1p-50)) {
        samples.push_back(std::move(pending.back()));
        pending.pop_back();
        continue;
      }
      poll();
      const Dyadic x = short_number_between({samples.back().point.x.get()}, {pending.back().point.x.get()});
      pending.push_back(sample(point_over(strand_, make_rational(x.to_rational()))));
    }
  }

  /// Gauss and Newton's method on the distances of the samples from the cubic. The error is the largest distance of a
  /// sample from a point of the cubic, which bounds the true one however well the method does.
  static Handles best_handles(const std::vector<Sample>& samples, const Vec& leaving, const Vec& arriving) {
    const Vec chord = samples.back().place - samples.front().place;
    const double length = std::sqrt(dot(chord, chord));
    std::vector<double> ts;
    ts.reserve(samples.size());
    for (const Sample& s : samples) ts.push_back((s.place - samples.front().place).size() / chord.size());
    Handles now{length / 3, length / 3, 0};
    Handles best{length / 3, length / 3, Interval::whole().hi};
    for (int round = 0; round < rounds; ++round) {
      std::array<double, 3> gram{};
      Vec pull{};
      now.error = 0;
      for (int i = 1; i + 1 < count(samples); ++i) {
        double& t = ts[i];
        Vec miss{};
        Vec speed{};
        for (int step = 0; step < 4; ++step) {
          if (step > 0) t = std::clamp(t + dot(miss, speed) / (dot(speed, speed) + 0x1p-600), 0.0, 1.0);
          Control_array<Vec> controls{Vec{}, now.first * leaving, chord - now.second * arriving, chord};
          const auto [place, slope] = value_and_slope(controls, 3, t);
          miss = samples[i].place - samples.front().place - place;
          speed = slope;
        }
        now.error = std::max(now.error, std::sqrt(dot(miss, miss)));
        const Vec normal = 1 / std::sqrt(dot(speed, speed) + 0x1p-600) * speed.normal();
        const Vec row = 3 * t * (1 - t) * Vec{(1 - t) * dot(normal, leaving), -t * dot(normal, arriving)};
        const double weight = (samples[i + 1].place - samples[i - 1].place).size() / length;
        gram = {gram[0] + weight * row.x * row.x, gram[1] + weight * row.x * row.y, gram[2] + weight * row.y * row.y};
        pull = pull + weight * dot(normal, miss) * row;
      }
      if (now.error < best.error) best = now;
      const double damping = 0x1p-20 * (gram[0] + gram[2]) + 0x1p-300;
      const double determinant = (gram[0] + damping) * (gram[2] + damping) - gram[1] * gram[1];
      now.first = std::clamp(now.first + ((gram[2] + damping) * pull.x - gram[1] * pull.y) / determinant, 0.0, length);
      now.second =
          std::clamp(now.second + ((gram[0] + damping) * pull.y - gram[1] * pull.x) / determinant, 0.0, length);
    }
    return best;
  }

  void fit(std::vector<Sample> samples, const Vec& leaving, const Vec& arriving, std::vector<Fitted_cubic>& cubics) {
    densify(samples);
    const double length = (samples.back().place - samples.front().place).size();
    const Handles handles = best_handles(samples, leaving, arriving);
    if (handles.error <= margin * tolerance_ || samples.size() < least_samples) {
      const Vec from = rounded(samples.front().point);
      const Vec to = rounded(samples.back().point);
      const double unit = unit_.get_d();
      return cubics.push_back(
          {{from, from + unit * handles.first * leaving, to - unit * handles.second * arriving, to}, false});
    }
    // The error falls with the sixth power of the length.
    const double wanted = std::ceil(std::pow(handles.error / (margin * tolerance_), 1.0 / 6));
    const int parts = wanted > 4 ? 2 : std::max(static_cast<int>(wanted), 2);
    auto first = samples.begin();
    Vec start = leaving;
    for (int k = 1; k <= parts; ++k) {
      const auto last =
          k == parts ? samples.end() - 1 : std::find_if(first + 1, samples.end() - 2, [&](const Sample& s) {
            return (s.place - samples.front().place).size() >=
                   length * (k / static_cast<double>(parts) - 0.5 / least_samples);
          });
      const Vec end = k == parts ? arriving : tangent(last->point);
      fit({first, last + 1}, start, end, cubics);
      first = last;
      start = end;
    }
  }

  const Strand& strand_;
  const Exact_point& from_;
  const Exact_point& to_;
  mpq_class width_;
  int64 bits_;  // enough for 2^-78 of the width
  std::array<mpq_class, 2> origin_;
  mpq_class unit_;
  double tolerance_;
  bool is_falling_;
};

}  // namespace planarc::detail
