// The real line as four copies of [0, 1]: x = +-2^s t near the origin, and x = +-2^s / t beyond.
//
// Working in [0, 1] keeps errors from growing and needs no root bound. The polynomial must not vanish at +-2^s.
#pragma once

#include <algorithm>
#include <optional>
#include <vector>

#include "planarc/number/detail/ball.hpp"

namespace planarc::detail {

/// An open interval with exactly one root, which is simple. The ends are not roots.
template <class T>
struct Bracket {
  T lo;
  T hi;
  int sign_lo;  ///< of the polynomial at `lo`
};

/// A stretch of one chart without a root. The polynomial is strictly monotone from one such stretch to the next.
template <class T>
struct Sign_span {
  T lo;
  T hi;
  int sign;
};

template <class T>
void append_span(std::vector<Sign_span<T>>& spans, T lo, T hi, int sign) {
  if (!spans.empty() && spans.back().sign == sign) {
    spans.back().hi = std::move(hi);
  } else {
    spans.push_back({std::move(lo), std::move(hi), sign});
  }
}

/// The i-th of 0, 1, -1, 2, -2, ...
constexpr int64 seam_offset(int i) { return i % 2 == 1 ? (i + 1) / 2 : -i / 2; }

inline double times_power_of_two(double a, int64 power) { return a * Magnitude::power_of_two(power); }
inline Dyadic times_power_of_two(const Dyadic& a, int64 power) { return a.scaled(power); }

/// A bracket for the root between two spans of an outer chart, with its ends inside their images.
inline std::optional<Bracket<double>> inverted(const Sign_span<double>& far, const Sign_span<double>& near) {
  constexpr double margin = 4 * Ball::ulp;
  if (far.hi < 0x1p-300 || far.hi - far.lo < 2 * margin * far.hi) return std::nullopt;
  if (near.lo != 1 && near.hi - near.lo < 2 * margin * near.hi) return std::nullopt;
  return Bracket<double>{near.lo == 1 ? 1 : (1 - margin / 2) / near.lo, (1 + margin / 2) / far.hi, near.sign};
}

inline std::optional<Bracket<Dyadic>> inverted(const Sign_span<Dyadic>& far, const Sign_span<Dyadic>& near) {
  const auto invert = [&](const Dyadic& t, const Sign_span<Dyadic>& span, Round direction) {
    // Moving t by d <= t moves 1 / t by at least d / (2 t^2), of which this takes half. Only the span at the seam can
    // be a point, and 1 / 1 is exact.
    int64 room = std::min((near.lo - far.hi).magnitude(), t.magnitude());
    if (span.lo < span.hi) room = std::min(room, (span.hi - span.lo).magnitude());
    return Dyadic::quotient(Dyadic(1), t, room - 2 * t.magnitude() - 3, direction);
  };
  return Bracket<Dyadic>{invert(near.lo, near, Round::down), invert(far.hi, far, Round::up), near.sign};
}

/// Turns the sign spans of the charts into brackets on the real line.
template <class T>
class Bracket_collector {
 public:
  explicit Bracket_collector(int64 scale) : scale_(scale) {}

  /// Call it in the order: negative and inner, negative and outer, positive and inner, positive and outer.
  /// The last span ends at the seam. Returns false if doubles are too coarse.
  bool add_chart(const std::vector<Sign_span<T>>& spans, bool negative, bool outer) {
    if (!negative && !outer) {
      std::reverse(roots_.begin(), roots_.end());
      if (innermost_.sign != spans.front().sign) add({-innermost_.lo, spans.front().lo, innermost_.sign}, false);
    }
    if (negative && !outer) innermost_ = spans.front();
    for (int i = 1, n = count(spans); i < n; ++i) {
      if (!outer) {
        add({spans[i - 1].hi, spans[i].lo, spans[i - 1].sign}, negative);
        continue;
      }
      const std::optional<Bracket<T>> root = inverted(spans[n - i - 1], spans[n - i]);
      if (!root) return false;
      add(*root, negative);
    }
    return true;
  }

  std::vector<Bracket<T>> take() { return std::move(roots_); }

 private:
  void add(const Bracket<T>& root, bool mirrored) {
    if (roots_.empty()) roots_.reserve(4);
    const T lo = times_power_of_two(root.lo, scale_);
    const T hi = times_power_of_two(root.hi, scale_);
    roots_.push_back(mirrored ? Bracket<T>{-hi, -lo, -root.sign_lo} : Bracket<T>{lo, hi, root.sign_lo});
  }

  int64 scale_;
  Sign_span<T> innermost_{};
  std::vector<Bracket<T>> roots_;
};

}  // namespace planarc::detail
