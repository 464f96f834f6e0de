// A conic in doubles: its equation, heights and slopes, all enclosed.
#pragma once

#include <array>

#include "planarc/path/detail/carrier.hpp"

namespace planarc::detail {

/// y^2 + b(x) y + c(x).
struct Rough_conic {
  std::array<Ball, 2> b;
  std::array<Ball, 3> c;

  explicit Rough_conic(const Conic_carrier& conic) {
    const double error = conic.long_equation ? Ball::ulp : 0;
    const auto term = [&](int i) { return Ball(conic.terms[i], error * std::abs(conic.terms[i])); };
    const Ball inverse = Ball::constant(1) / term(5);
    c = {term(0) * inverse, term(1) * inverse, term(2) * inverse};
    b = {term(3) * inverse, term(4) * inverse};
  }

  /// The derivative in y: positive on an upper strand, negative on a lower one, and zero at nodes.
  Ball rise(const Ball& x, const Ball& y) const { return y + y + b[0] + b[1] * x; }

  /// Requires: the true x has a point of the conic over it.
  Interval height(const Ball& x, bool is_upper) const {
    const Ball sum = b[0] + b[1] * x;
    const Ball gap = square_root(sum * sum - Ball::constant(4) * (c[0] + x * (c[1] + x * c[2])));
    return (((is_upper ? gap : -gap) - sum) * Ball::constant(0.5)).to_doubles();
  }

  /// At a point of the conic.
  Interval slope(const Ball& x, const Ball& y) const {
    const Ball divisor = rise(x, y);
    return divisor.sign() == 0 ? Interval::whole() : (-(b[1] * y + c[1] + (x + x) * c[2]) / divisor).to_doubles();
  }
};

}  // namespace planarc::detail
