#include <iostream>
#include <planarc/planarc.hpp>

int main() {
  using Polynomial = planarc::Polynomial_2<>;
  const Polynomial x = Polynomial::x();
  const Polynomial y = Polynomial::y();
  const Polynomial f = y * y - pow(x, 3) + 0.25 * x;  // the double is taken exactly

  const planarc::Curve_analysis curve{f};
  for (const auto& component : curve.components()) {
    std::cout << (component.is_bounded() ? "oval" : "branch") << " of " << component.arcs().size() << " arcs\n";
  }

  const planarc::Algebraic_real root_two = real_roots(planarc::Polynomial_1<>({-2, 0, 1})).back().value;
  for (const auto& point : curve.fiber(root_two)) std::cout << point.y().to_decimal(25) << '\n';

  const auto lines = polylines(curve, planarc::Box{-1, 1, -1, 1}, 0.001);
  std::cout << lines.size() << " arcs traced\n";

  for (const auto& point : solve(f, x * x + y * y - 1))
    std::cout << point << " has sign " << sign_at(x - y, point) << '\n';
}
