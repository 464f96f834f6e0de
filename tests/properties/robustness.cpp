#include <thread>

#include "support/allocation.hpp"
#include "support/test.hpp"

namespace {

const char* const trying_curves =
    "(y^2 - (x^2 - 2)^3)(x y - 1); x^2 + 2y^2 = 5; (x - 1)(x^2 + y^2 - 3); x^2 + (y - 9)^2";

}  // namespace

TEST_CASE("threads share one analysis and one arrangement, with their lazy parts", "[properties][threads]") {
  const std::vector<P> curves = parse_all(trying_curves);
  const Curve_analysis curve(curves[0] * curves[1]);
  const Arrangement map(curves);
  std::array<std::string, 4> seen;
  {
    std::vector<std::thread> threads;
    threads.reserve(seen.size());
    for (std::string& text : seen) {
      threads.emplace_back([&] {
        for (const Event_point& p : curve.singular_points())
          text += p.x().to_decimal(60) + p.y().to_decimal(60) + std::to_string(p.y().polynomial().degree());
        for (const Vertex& v : map.vertices()) text += v.point().y().to_decimal(40) + std::to_string(v.sign(0));
      });
    }
    for (std::thread& thread : threads) thread.join();
  }
  CHECK(seen[0].size() > 1000);
  CHECK(std::count(seen.begin(), seen.end(), seen[0]) == 4);
}

TEST_CASE("a failed allocation leaks nothing", "[properties]") {
  const auto work = [] {
    return to_svg(Arrangement(parse_all(trying_curves), {.threads = 1}), {.width = 60, .height = 60}, {.threads = 1})
        .size();
  };
  const std::size_t expected = work();  // also fills the storage that threads keep
  long failures = 0;
  for (long step = 0;; step += 1 + step / 60) {
    const long before = test::live_allocations;
    std::size_t size = 0;
    test::allocations_until_failure = step;
    try {
      size = work();
    } catch (const std::bad_alloc&) {
      ++failures;
    }
    const bool was_reached = std::exchange(test::allocations_until_failure, -1) < 0;
    const long leaked = test::live_allocations - before;
    CAPTURE(step);
    REQUIRE(leaked == 0);
    REQUIRE((size == 0 || size == expected));
    if (!was_reached) break;
  }
  CHECK(failures > 200);
}

TEST_CASE("a call stopped at any moment leaks nothing and leaves its objects usable", "[properties]") {
  const std::vector<P> curves = parse_all(trying_curves);
  const std::string expected = bench::own_answer("arrange", curves, {.threads = 1});
  const Bisolve system(curves[0], P(derivative_y(curves[0].rows())));
  int stops = 0;
  for (std::chrono::nanoseconds allowed{-1000};; allowed += std::chrono::nanoseconds(5000) + allowed / 10) {
    const auto soon = [&] { return Options{.threads = 1, .deadline = std::chrono::steady_clock::now() + allowed}; };
    test::message_of<Stopped>([&] { system.solutions(soon()); });
    const long before = test::live_allocations;
    bool is_right = false;
    const bool finished = test::message_of<Stopped>([&] {
                            is_right = bench::own_answer("arrange", curves, soon()) == expected;
                          }) == "nothing was thrown";
    const long leaked = test::live_allocations - before;
    REQUIRE(leaked == 0);
    REQUIRE(is_right == finished);
    if (finished) break;
    ++stops;
  }
  CHECK(stops > 0);
  CHECK(system.solutions().size() == 4);
}
