#pragma once

#include "runtime.hpp"

namespace planarc::detail::PLANARC_RUNTIME {

using Word = std::uint32_t;

/// Arithmetic modulo an odd prime between 2^30 and 2^31. The element a is held as a 2^32 mod p, in [0, p).
class Montgomery {
 public:
  PLANARC_DEVICE explicit Montgomery(Word p) : p_(p), inverse_(p), one_((0 - p) % p) {
    for (int i = 0; i < 4; ++i) inverse_ *= 2 - p * inverse_;  // Newton's iteration modulo 2^32
    square_ = static_cast<Word>((std::uint64_t{one_} << 32) % p);
  }

  PLANARC_DEVICE Word one() const { return one_; }
  /// Any word, reduced or not.
  PLANARC_DEVICE Word enter(Word a) const { return multiply(a, square_); }
  PLANARC_DEVICE Word leave(Word a) const { return multiply(a, 1); }

  PLANARC_DEVICE Word add(Word a, Word b) const { return lesser(a + b, a + b - p_); }
  PLANARC_DEVICE Word subtract(Word a, Word b) const { return lesser(a - b, a - b + p_); }
  /// One factor may be any word.
  PLANARC_DEVICE Word multiply(Word a, Word b) const { return reduce(std::uint64_t{a} * b); }
  /// a b - c d, with one reduction.
  PLANARC_DEVICE Word cross(Word a, Word b, Word c, Word d) const {
    return reduce(std::uint64_t{a} * b + std::uint64_t{p_ - c} * d);
  }

  PLANARC_DEVICE Word power(Word a, Word exponent) const {
    Word result = one_;
    for (; exponent != 0; exponent >>= 1, a = multiply(a, a)) {
      if ((exponent & 1) != 0) result = multiply(result, a);
    }
    return result;
  }
  PLANARC_DEVICE Word invert(Word a) const { return power(a, p_ - 2); }

 private:
  PLANARC_DEVICE static Word lesser(Word a, Word b) { return a < b ? a : b; }

  /// Requires: t < p 2^32.
  PLANARC_DEVICE Word reduce(std::uint64_t t) const {
    const Word multiple = static_cast<Word>(t) * inverse_;
    return subtract(static_cast<Word>(t >> 32), static_cast<Word>(std::uint64_t{multiple} * p_ >> 32));
  }

  Word p_;
  Word inverse_;
  Word one_;
  Word square_ = 0;
};

}  // namespace planarc::detail::PLANARC_RUNTIME
