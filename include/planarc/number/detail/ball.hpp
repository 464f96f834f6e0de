// The double-precision filter: a real number known to lie within a radius of a midpoint.
#pragma once

#include <algorithm>
#include <cmath>

#include "planarc/number/detail/dyadic.hpp"
#include "planarc/number/detail/magnitude.hpp"

namespace planarc::detail {

/// Every operation encloses its exact result. The bounds allow a whole unit in the last place per operation, so they
/// hold with fused multiply-adds too. Overflow gives an infinite or NaN radius, for which `sign` is undecided.
/// `Big_ball` has the same interface; algorithms are written once for both.
class Ball {
 public:
  static constexpr double ulp = 0x1p-52;
  static constexpr double underflow = 0x1p-1000;

  Ball() = default;
  Ball(double middle, double radius) : middle_(middle), radius_(radius) {}
  explicit Ball(const Interval& i)
      : middle_(0.5 * i.lo + 0.5 * i.hi), radius_(widened(0.5 * i.hi - 0.5 * i.lo, middle_)) {}

  /// Encloses a * 2^power.
  static Ball from_integer(const mpz_class& a, int64 power) {
    long size = 0;  // as GMP has it
    const double truncated = mpz_get_d_2exp(&size, a.get_mpz_t());
    if (truncated == 0) return {};
    if (size + power < -1000) return {0, underflow};
    if (size + power > 1000) return {0, std::numeric_limits<double>::infinity()};
    const double value = truncated * Magnitude::power_of_two(size + power);
    return {value, size <= 53 ? 0 : widened(0, value)};
  }

  /// The exact `value`, at the precision of this ball.
  static Ball constant(double value) { return {value, 0}; }
  static constexpr int64 precision() { return 53; }

  double middle() const { return middle_; }
  double radius() const { return radius_; }

  /// The sign of every number inside, or 0 if there is no such sign.
  int sign() const { return middle_ > radius_ ? 1 : -middle_ > radius_ ? -1 : 0; }

  /// Only for choosing pivots.
  bool is_larger_than(const Ball& other) const { return std::abs(middle_) > std::abs(other.middle_); }

  Interval to_doubles() const {
    const double reach = widened(radius_, middle_);
    return std::isfinite(reach) ? Interval{middle_ - reach, middle_ + reach} : Interval::whole();
  }

  Ball operator-() const { return {-middle_, radius_}; }
  friend Ball operator+(const Ball& a, const Ball& b) {
    const double sum = a.middle_ + b.middle_;
    return {sum, widened(a.radius_ + b.radius_, sum)};
  }
  friend Ball operator-(const Ball& a, const Ball& b) { return a + -b; }
  friend Ball operator*(const Ball& a, const Ball& b) {
    const double product = a.middle_ * b.middle_;
    return {product, widened(product_radius(a, b), product)};
  }
  /// Requires: `b.sign()` is not 0.
  friend Ball operator/(const Ball& a, const Ball& b) {
    const double quotient = a.middle_ / b.middle_;
    const double spread = a.radius_ + (std::abs(quotient) + underflow) * b.radius_ + underflow;
    return {quotient, widened(spread / (std::abs(b.middle_) - b.radius_), quotient)};
  }

  /// Encloses the roots of the numbers inside that are not negative. A root is rounded once, and never underflows.
  friend Ball square_root(const Ball& a) {
    const Interval range = a.to_doubles();
    return Ball(Interval{std::sqrt(std::max(range.lo, 0.0)) * (1 - 2 * ulp),
                         std::sqrt(std::max(range.hi, 0.0)) * (1 + 2 * ulp)});
  }

  /// this = a * b + c. Any of them may be this ball.
  void assign_fma(const Ball& a, const Ball& b, const Ball& c) {
    const double product = a.middle_ * b.middle_;
    const double sum = product + c.middle_;
    radius_ = widened(product_radius(a, b) + c.radius_, std::abs(product) + std::abs(sum));
    middle_ = sum;
  }

 private:
  static double product_radius(const Ball& a, const Ball& b) {
    return (std::abs(a.middle_) + a.radius_) * b.radius_ + std::abs(b.middle_) * a.radius_;
  }

  /// Covers the rounding of `result`, and up to eight roundings in the computation of `radius`.
  static double widened(double radius, double result) {
    return (radius + ulp * std::abs(result)) * (1 + 16 * ulp) + underflow;
  }

  double middle_ = 0;
  double radius_ = 0;
};

}  // namespace planarc::detail
