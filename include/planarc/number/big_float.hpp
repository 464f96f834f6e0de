#pragma once

#include <mpfr.h>

#include <array>

#include "planarc/core/errors.hpp"
#include "planarc/number/magnitude.hpp"

namespace planarc::detail {

/// An MPFR number that owns its limbs, and needs no allocation up to 256 bits. It starts as zero.
/// Assignment takes the precision of the source.
class Big_float {
 public:
  explicit Big_float(long precision) { attach(precision); }
  Big_float(const Big_float& other) : Big_float(other.precision()) { mpfr_set(get(), other.get(), MPFR_RNDN); }
  Big_float(Big_float&& other) noexcept { take(other); }
  ~Big_float() { release(); }

  Big_float& operator=(const Big_float& other) {
    if (this != &other) *this = Big_float(other);
    return *this;
  }
  Big_float& operator=(Big_float&& other) noexcept {
    if (this == &other) return *this;
    release();
    take(other);
    return *this;
  }

  mpfr_ptr get() { return &value_; }
  mpfr_srcptr get() const { return &value_; }
  long precision() const { return value_._mpfr_prec; }
  bool is_zero() const { return mpfr_zero_p(get()); }
  int sign() const { return is_zero() ? 0 : value_._mpfr_sign; }

  /// The least k with |this| < 2^k.
  long magnitude() const { return is_zero() ? Dyadic::zero_exponent : value_._mpfr_exp; }

  Magnitude above() const { return is_zero() ? Magnitude() : Magnitude(top_bits() + 1, magnitude() - 52); }
  Magnitude below() const { return is_zero() ? Magnitude() : Magnitude(top_bits(), magnitude() - 52); }

  /// A bound on the error of the operation that set this number and returned `ternary`.
  Magnitude rounding_error(int ternary) const {
    if (ternary == 0) return {};
    if (!mpfr_regular_p(get()) || magnitude() == mpfr_get_emin()) out_of_range();
    return Magnitude(0.5, magnitude() - precision() + 1);
  }

  Dyadic to_dyadic() const {
    if (is_zero()) return {};
    mpz_class mantissa;
    const long exponent = mpfr_get_z_2exp(mantissa.get_mpz_t(), get());
    return Dyadic(std::move(mantissa), exponent);
  }

 private:
  static constexpr long inline_bits = 256;

  [[noreturn, gnu::noinline]] static void out_of_range() {
    throw Limit_error("a number is outside the exponent range of MPFR");
  }

  double top_bits() const {
    return static_cast<double>(static_cast<long>(value_._mpfr_d[(precision() - 1) / 64] >> 12));
  }

  void attach(long precision) {
    mp_limb_t* limbs = precision <= inline_bits ? inline_.data() : new mp_limb_t[(precision + 63) / 64];
    mpfr_custom_init_set(&value_, MPFR_ZERO_KIND, 0, precision, limbs);
  }
  void release() const {
    if (precision() > inline_bits) delete[] value_._mpfr_d;
  }
  void take(Big_float& other) noexcept {
    value_ = other.value_;
    if (precision() <= inline_bits) {
      inline_ = other.inline_;
      value_._mpfr_d = inline_.data();
    } else {
      other.attach(inline_bits);
    }
  }

  __mpfr_struct value_{};
  std::array<mp_limb_t, inline_bits / 64> inline_{};
};

}  // namespace planarc::detail
