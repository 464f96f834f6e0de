// The C++ side of call_cost.py: microseconds for the same calls, in the same order.
#include <algorithm>
#include <chrono>
#include <cstdio>

#include "planarc/planarc.hpp"

namespace {

template <class Work>
void print_best_time(const Work& work) {
  constexpr int rounds = 100;
  constexpr int calls = 20;
  std::chrono::duration<double, std::micro> best = std::chrono::hours(1);
  for (int round = 0; round < rounds; ++round) {
    const auto start = std::chrono::steady_clock::now();
    for (int call = 0; call < calls; ++call) work();
    best = std::min<decltype(best)>(best, std::chrono::steady_clock::now() - start);
  }
  std::printf("%f\n", best.count() / calls);
}

}  // namespace

int main() try {
  using planarc::parse;
  const planarc::Polynomial_2<> cubic = parse("y^2 = x^3 - x");
  const planarc::Shape disc = planarc::parse_shape("x^2 + y^2 <= 1");
  const planarc::Shape square = planarc::parse_shape("M0,0 H2 V2 H0 Z");
  print_best_time([&] { return planarc::Curve_analysis<>(cubic); });
  print_best_time([] { return planarc::Curve_analysis<>(parse("y^2 = x^3 - x")); });
  print_best_time([] { return solve(parse("x^2 + y^2 = 1"), parse("y = x^3")); });
  print_best_time([] { return planarc::Arrangement<>(std::vector{parse("x^2 + y^2 = 1"), parse("y = x^3")}); });
  print_best_time([&] { return disc & square; });
  return 0;
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 1;
}
