#include <cfenv>

#include "support/test.hpp"

TEST_CASE("parallel_for runs each index once, nested too, and reports progress", "[core][threads]") {
  std::size_t most_done = 0;
  Options chosen{.threads = 2};
  chosen.progress = [&](const Progress& p) { most_done = std::max(most_done, p.done); };
  const Call<> call(chosen);
  std::vector<std::atomic<int>> visits(40'000);
  parallel_for(
      200, [&](int i) { parallel_for(200, [&](int j) { ++visits[200 * i + j]; }); }, true, "counting");
  CHECK(std::all_of(visits.begin(), visits.end(), [](const std::atomic<int>& n) { return n == 1; }));
  CHECK(most_done == 200);
  CHECK_THROWS_AS(parallel_for(100'000, [](int i) { ensure(i != 99'000, "planted"); }), std::logic_error);
}

TEST_CASE("a lazy value is computed again after a failure, and then only once", "[core]") {
  const Lazy<int> lazy;
  CHECK_THROWS_AS(lazy.get([]() -> int { throw Stopped("planted"); }), Stopped);
  CHECK(lazy.get([] { return 7; }) == 7);
  CHECK(lazy.get([] { return 8; }) == 7);
}

TEST_CASE("the caller's rounding mode changes no answer and is left as it was", "[core]") {
  const P f = parse("(x^2 + y^2 - 2)(y^5 - 1234567 x^3 y + 7x - 1)(3y - x^2)");
  const std::string expected = test::topology(f);
  for (const int mode : {FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO}) {
    std::fesetround(mode);
    const std::string found = test::topology(f);
    const std::string digits = test::root("x^2 - 2", 1).to_decimal(20);
    volatile double tiny = 0x1p-80;  // fegetround may not look at the unit that does the arithmetic
    const bool still_directed = 1 + tiny != 1 || 1 - tiny != 1;
    const int after = std::fegetround();
    std::fesetround(FE_TONEAREST);
    CHECK(found == expected);
    CHECK(digits == "1.4142135623730950488");
    CHECK(still_directed);
    CHECK(after == mode);
  }
}

TEST_CASE("sort_by is stable", "[core]") {
  std::vector<int> items{31, 12, 35, 11, 20, 33, 10};
  sort_by(items, [](int a, int b) { return a / 10 < b / 10; });
  CHECK(items == std::vector{12, 11, 10, 20, 31, 35, 33});
}
