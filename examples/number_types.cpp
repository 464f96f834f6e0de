#include <iostream>
#include <planarc/backend/conformance.hpp>
#include <planarc/number/boost_multiprecision.hpp>
#include <planarc/planarc.hpp>

#include "own_integer.hpp"

int main() {
  using boost::multiprecision::cpp_int;
  const auto points = solve(planarc::parse<cpp_int>("3x = 2^70"), planarc::parse<cpp_int>("y = x"));
  if (const auto y = points[0].y().as_rational<cpp_int>()) std::cout << y->numerator << '/' << y->denominator << '\n';

  std::cout << planarc::check_integer_type<Own_integer>().size() << " failures\n";
  const planarc::Curve_analysis curve{planarc::parse<Own_integer>("y^2 = x^3 - x")};
  std::cout << curve.components().size() << " components\n";
}
