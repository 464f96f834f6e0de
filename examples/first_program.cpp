#include <iostream>
#include <planarc/planarc.hpp>

int main() {
  const planarc::Curve_analysis cubic{planarc::parse("y^2 = x^3 + x^2")};
  for (const auto& node : cubic.singular_points()) std::cout << "singular at " << node.point() << '\n';

  const planarc::Arrangement map{planarc::parse_all("x^2 + y^2 = 1; y = x^3")};
  std::cout << map.faces().size() << " faces\n";
}
