#include <iostream>
#include <planarc/planarc.hpp>

int main() {
  const planarc::Arrangement map{planarc::parse_all("x^2 + y^2 - 1; x^2 + 16y^2 - 4")};
  for (const auto& face : map.faces()) {
    std::cout << face.boundary().size() << " edges, " << face.holes().size() << " holes, signs " << face.sign(0) << ' '
              << face.sign(1) << '\n';
  }

  const planarc::Location place = map.locate({planarc::Fraction<>{3, 5}, planarc::Fraction<>{4, 5}});
  if (const auto* edge = std::get_if<planarc::Edge>(&place)) std::cout << "on curve " << edge->curves()[0] << '\n';

  const auto tips = map.regions([](std::span<const int> sign) { return sign[0] > 0 && sign[1] <= 0; });
  std::cout << tips.size() << " tips of the ellipse stick out\n";
}
