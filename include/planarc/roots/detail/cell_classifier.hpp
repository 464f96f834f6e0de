// Descartes' rule in doubles: splits [0, 1] into cells on which a polynomial keeps its sign or is monotone.
#pragma once

#include <algorithm>
#include <cmath>
#include <vector>

#include "planarc/core/detail/context.hpp"
#include "planarc/number/detail/ball.hpp"

namespace planarc::detail {

enum class Verdict { negative = -1, monotone = 0, positive = 1, unknown = 2 };

struct Cell {
  double lo;
  double hi;
  Verdict verdict;
};

/// Doubles that stand for a function q on [0, 1].
struct Local_polynomial {
  std::vector<double> coefficients;  ///< of the powers of t; their absolute sum is far from overflow
  double value_error = 0;            ///< bounds the distance to q
  double slope_error = 0;            ///< bounds the distance between the derivatives
};

/// No sign change among the Bernstein coefficients means no root; none among their differences means no root of the
/// derivative. The second test, unlike counting to one, survives truncation and roots at the ends of cells.
///
/// The bounds below need rounding to nearest, with u = ulp / 2 for each operation, and a degree below 2^20. Then terms
/// of higher order stay within `safety`, and all underflows together within `Ball::underflow`, even if flushed to zero.
/// Fused multiply-adds only remove roundings. An error that is infinite or NaN fails every test for a verdict.
class Cell_classifier {
 public:
  /// Cells that cover [0, 1] in order. A root lies in a monotone cell, as narrow as the errors allow, or an unknown
  /// one.
  std::vector<Cell>& classify(Local_polynomial& q) {
    q_ = &q;
    cells_.clear();
    const double norm = drop_negligible_terms(q);
    d_ = count(q.coefficients) - 1;
    if (count(stack_) < 4 * (d_ + 1)) stack_.resize(std::size_t{4} * (d_ + 1));
    switch (d_) {
      case 2: start<2>(norm); break;
      case 3: start<3>(norm); break;
      case 4: start<4>(norm); break;
      default: start<0>(norm);
    }
    return cells_;
  }

 private:
  static constexpr double safety = 1 + 0x1p-20;  // covers the rounding of the error bounds themselves
  static constexpr double narrowest = 0x1p-44;

  /// Here and below, `Known` is the degree, for loops that unroll, or else 0.
  template <int Known>
  int degree() const {
    return Known > 0 ? Known : d_;
  }

  template <int Known>
  void start(double norm) {
    const int d = degree<Known>();
    // Horner's rule in the Bernstein basis; it leaves the coefficients in reverse order.
    double* b = stack_.data();
    for (int j = 0; j <= d; ++j) {
      const double c = q_->coefficients[d - j];
      const double step = 1.0 / std::max(j, 1);
      for (int r = 0; r < j; ++r) b[r] = c + (j - r) * step * b[r];
      b[j] = c;
    }
    std::reverse(b, b + d + 1);
    // Each of the d steps above multiplies by at most 1, so it does not magnify earlier errors, and no value exceeds
    // the norm. It rounds four times: the reciprocal, two products and the sum. That is 4 u = 2 ulp times the norm a
    // step.
    subdivide<Known>(0, 0, 1, 2 * (d + 1) * Ball::ulp * norm + Ball::underflow);
  }

  /// Moves them into the errors: on [0, 1], c t^k is at most |c| and its derivative k |c|. Returns a bound on the sum
  /// of the absolute values of the coefficients.
  static double drop_negligible_terms(Local_polynomial& q) {
    std::vector<double>& c = q.coefficients;
    double norm = 0;
    for (const double a : c) norm += std::abs(a);
    while (c.size() > 2 && std::abs(c.back()) < 0x1p-58 * norm) {
      q.value_error += std::abs(c.back());
      q.slope_error += count(c) * std::abs(c.back());
      c.pop_back();
    }
    if (c.size() < 2) c.resize(2);
    return norm * safety;
  }

  /// `rounding` bounds the error of each Bernstein coefficient at `offset`.
  template <int Known>
  void subdivide(int offset, double lo, double width, double rounding) {
    const int d = degree<Known>();
    for (;;) {
      double* b = &stack_[offset];
      double least = b[0];
      double most = b[0];
      double least_step = b[1] - b[0];
      double most_step = least_step;
      for (int i = 1; i <= d; ++i) {
        least = std::min(least, b[i]);
        most = std::max(most, b[i]);
        least_step = std::min(least_step, b[i] - b[i - 1]);
        most_step = std::max(most_step, b[i] - b[i - 1]);
      }
      // The polynomial lies between its Bernstein coefficients, and q within `value_error` of it. Its derivative lies
      // between d / width times their differences, each of which has two errors of `rounding`, and that of q within
      // `slope_error` of it. Computing a difference has only a relative error.
      const double noise = (rounding + q_->value_error) * safety;
      const double step_noise = (2 * rounding + width * q_->slope_error / d) * safety;
      if (least > noise) return emit(lo, lo + width, Verdict::positive);
      if (most < -noise) return emit(lo, lo + width, Verdict::negative);
      if (least_step > step_noise || most_step < -step_noise) return narrow<Known>(lo, lo + width, b);
      const double size = std::max(most, -least);
      // Giving up is always sound. Six bits above the noise halving gains little; the least width keeps all ends exact,
      // and the recursion shallow.
      if (!(size >= 64 * noise) || width <= narrowest) return emit(lo, lo + width, Verdict::unknown);

      if (count(stack_) < offset + 2 * (d + 1)) stack_.resize(2 * stack_.size());
      halve<Known>(&stack_[offset], &stack_[offset + d + 1]);
      // A new coefficient is d nested means. A mean magnifies no error and stays below `size`, since rounding is
      // monotone. Its sum is off by at most 2 u size, and halving that is exact: u size for each.
      rounding += d * (Ball::ulp / 2 * size + Ball::underflow);
      width /= 2;
      subdivide<Known>(offset + d + 1, lo, width, rounding);
      lo += width;
    }
  }

  /// De Casteljau's algorithm. The right half replaces `b`.
  template <int Known>
  void halve(double* b, double* left) const {
    const int d = degree<Known>();
    if (d > 128) poll();
    for (int k = 0; k < d; ++k) {
      left[k] = b[0];
      for (int i = 0; i < d - k; ++i) b[i] = 0.5 * (b[i] + b[i + 1]);
    }
    left[d] = b[0];
  }

  struct Sample {
    double value, slope, error;
  };

  /// A step of Horner's rule rounds a product and a sum, which are the last value times t and the new value. So each
  /// value counts twice with u, and the later steps multiply its error by powers of t. The slope only proposes.
  template <int Known>
  Sample sample(double t) const {
    const int d = degree<Known>();
    Sample s{0, 0, 0};
    for (int i = d; i >= 0; --i) {
      s.slope = s.slope * t + s.value;
      s.value = s.value * t + q_->coefficients[i];
      s.error = s.error * t + std::abs(s.value);
    }
    s.error = (s.error * Ball::ulp + q_->value_error + Ball::underflow) * safety;
    return s;
  }

  /// Newton's method proposes the root of a monotone cell; the signs on either side of it are then proven, and
  /// monotony carries each to its end of the cell. A side that is not proven stays monotone.
  template <int Known>
  void narrow(double lo, double hi, const double* b) {
    const int d = degree<Known>();
    const double rising = b[d] > b[0] ? 1 : -1;
    int leg = 0;  // on which the control polygon crosses zero
    for (int i = 1; i < d; ++i) leg += static_cast<int>(b[i] * rising < 0);
    double t = std::clamp(lo + (hi - lo) * (leg + b[leg] / (b[leg] - b[leg + 1])) / d, lo, hi);
    double reach = hi - lo;
    double below = lo;
    double above = hi;
    for (int round = 0; round < 24; ++round) {
      const Sample s = sample<Known>(t);
      if (!(s.slope * rising > 0)) break;
      const double inverse = 1 / s.slope;
      const double step = s.value * inverse;
      reach = 2 * s.error * inverse * rising + 2 * Ball::ulp * t + 0x1p-80;
      (s.value * rising < 0 ? below : above) = t;
      const bool settled = std::abs(step) <= reach;
      t = settled || (below < t - step && t - step < above) ? t - step : (below + above) / 2;
      if (settled) break;
    }
    const auto proves = [&](double point, double sign) {
      if (!(lo < point && point < hi)) return false;
      const Sample s = sample<Known>(point);
      return s.value * sign > s.error;
    };
    const double left = proves(t - reach, -rising) ? t - reach : lo;
    const double right = proves(t + reach, rising) ? t + reach : hi;
    emit(lo, left, rising > 0 ? Verdict::negative : Verdict::positive);
    emit(left, right, Verdict::monotone);
    emit(right, hi, rising > 0 ? Verdict::positive : Verdict::negative);
  }

  void emit(double lo, double hi, Verdict verdict) {
    if (lo == hi) return;
    if (!cells_.empty() && cells_.back().verdict == verdict) {
      cells_.back().hi = hi;
    } else {
      cells_.push_back({lo, hi, verdict});
    }
  }

  const Local_polynomial* q_ = nullptr;
  int d_ = 0;
  std::vector<double> stack_;
  std::vector<Cell> cells_;
};

}  // namespace planarc::detail
