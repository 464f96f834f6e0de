#include <iostream>
#include <planarc/backend/conformance.hpp>
#include <planarc/planarc.hpp>

struct Counting_backend {
  std::atomic<int>* resultants;

  planarc::Coefficients resultant(const planarc::Coefficient_rows& f, const planarc::Coefficient_rows& g) const {
    ++*resultants;
    return planarc::Cpu_backend::resultant(f, g);
  }
  static planarc::Gcd_result gcd(const planarc::Coefficients& a, const planarc::Coefficients& b) {
    return planarc::Cpu_backend::gcd(a, b);
  }
};

int main() {
  std::atomic<int> resultants = 0;
  const planarc::Kernel<mpz_class, Counting_backend> kernel{{&resultants}};
  const planarc::Curve_analysis curve{planarc::parse("x^3 + y^3 = 3xy"), {}, kernel};
  std::cout << resultants << " resultant\n";
  std::cout << planarc::check_backend(kernel.backend).size() << " failures\n";
}
