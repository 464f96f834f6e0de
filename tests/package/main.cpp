#include <planarc/planarc.hpp>

std::size_t count_faces(const char* curves);

int main() {
  const bool is_right = count_faces("x^2 + y^2 = 1; y = x^3") == 4 &&
                        planarc::Curve_analysis(planarc::parse("y^2 = x^3")).events().size() == 1;
  return is_right ? 0 : 1;
}
