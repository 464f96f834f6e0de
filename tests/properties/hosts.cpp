// What a host program may do around a call, or inside a callback.
#include <cfenv>
#include <thread>

#ifdef PLANARC_USE_TBB
#include <oneapi/tbb/task_group.h>
#endif

#include "planarc/core/detail/lazy.hpp"
#include "planarc/core/detail/parallel_for.hpp"
#include "support/test.hpp"

namespace {

/// Makes the loops of the calls on this thread parallel from their first iteration.
struct Past_warm_up {
  Options chosen{.threads = 1};
  Context context{&chosen, nullptr, std::chrono::steady_clock::now() - 2 * serial_warm_up};
  Context_guard guard{&context};
};

/// Directed rounding and, where this test knows how, subnormal numbers flushed and read as zero.
void spoil_environment(int mode) {
  std::fesetround(mode);
#ifdef __x86_64__
  __builtin_ia32_ldmxcsr(__builtin_ia32_stmxcsr() | 0x8040U);
#endif
}

bool environment_is_default() {
  volatile double tiny = 0x1p-1022;
  volatile double half = tiny / 2;
  return 1 + tiny == 1 && 1 - tiny == 1 && half * 2 == tiny;
}

struct Spoiling_backend {
  static Coefficients resultant(const Coefficient_rows& f, const Coefficient_rows& g) {
    Coefficients result = Cpu_backend::resultant(f, g);
    spoil_environment(FE_UPWARD);
    return result;
  }
  static Gcd_result gcd(const Coefficients& a, const Coefficients& b) {
    Gcd_result result = Cpu_backend::gcd(a, b);
    spoil_environment(FE_DOWNWARD);
    return result;
  }
};

}  // namespace

#ifdef PLANARC_USE_TBB
TEST_CASE("a call inside the host's cancelled task group finishes", "[properties][threads]") {
  const P f = parse("(x^2 + y^2 - 3)(y^5 - x^3 y + 7x - 1)");
  const P g = parse("y^6 - 5x^5 + x y + 2");
  const std::vector<Algebraic_point> expected = solve(f, g, {.threads = 1});
  std::vector<Algebraic_point> found;
  std::atomic<int> visits = 0;
  tbb::task_group host;
  host.run_and_wait([&] {
    host.cancel();
    const Past_warm_up outer;
    found = solve(f, g);
    const Options chosen;
    const Call<> call(chosen);
    parallel_for(30, [&](int) { parallel_for(30, [&](int) { ++visits; }); });
  });
  CHECK(visits == 900);
  CHECK(!found.empty());
  CHECK(found == expected);
}
#endif

TEST_CASE("a loop that throws leaves no half-made lazy value in its sibling", "[properties][threads]") {
  const Past_warm_up outer;
  const Options chosen;
  const Call<> call(chosen);
  const Lazy<int> shared;
  std::atomic<bool> has_begun = false;
  std::atomic<bool> has_thrown = false;
  const auto await = [](const std::atomic<bool>& flag) {  // not for ever: there may be just one thread
    for (int i = 0; i < 100 && !flag; ++i) std::this_thread::sleep_for(std::chrono::milliseconds(1));
  };
  const auto count_visits = [&] {
    has_begun = true;
    await(has_thrown);
    std::this_thread::sleep_for(std::chrono::milliseconds(5));
    std::atomic<int> visits = 0;
    parallel_for(1000, [&](int) { ++visits; });
    return visits.load();
  };
  const auto body = [&](int i) {
    if (i == 0) {
      shared.get(count_visits);
      return;
    }
    await(has_begun);
    has_thrown = true;
    throw Stopped("planted");
  };
  CHECK_THROWS_AS(parallel_for(2, body), Stopped);
  CHECK(shared.get(count_visits) == 1000);
}

#ifdef __MINGW32__
using Guards = std::tuple<Rounding_guard>;  // the other is not used there, and would miss the SSE unit
#else
using Guards = std::tuple<Rounding_guard, Portable_rounding_guard>;
#endif

TEMPLATE_LIST_TEST_CASE("a guard sets the default environment and restores what it found", "[properties]", Guards) {
  const test::Environment_keeper cleanup;
  {
    const TestType guard;
    spoil_environment(FE_UPWARD);
  }
  CHECK(environment_is_default());
  spoil_environment(FE_DOWNWARD);
  {
    const TestType guard;
    CHECK(environment_is_default());
  }
  CHECK(!environment_is_default());
}

TEST_CASE("workers, callbacks and back-ends never change the environment of a call", "[properties][threads]") {
  const test::Environment_keeper cleanup;
  const Past_warm_up outer;
  Options chosen;
  chosen.progress = [](const Progress&) { spoil_environment(FE_TOWARDZERO); };
  spoil_environment(FE_UPWARD);
  const Call<Spoiling_backend> call(chosen);
  std::atomic<int> sound = 0;
  const auto body = [&](int) {
    const bool was_default = environment_is_default();
    const bool is_right =
        resultant(Poly2{{0, 1}, {1}}, Poly2{{1}, {1}}) == Poly{1, -1} && gcd(Poly{-1, 0, 1}, Poly{1, 1}) == Poly{1, 1};
    sound += static_cast<int>(was_default && is_right && environment_is_default());
  };
  parallel_for(500, body, true, "checking");
  CHECK(sound == 500);
}

TEST_CASE("flushed subnormal numbers and directed rounding change no answer", "[properties]") {
  // Coordinates and coefficients near the ends of the range of doubles.
  const P f = parse("(2^1040 x^2 + 2^2100 y^2 - 1)(2^1050 y - 2^520 x)(y - 2^1030 x^2 + 1/2^1060)");
  const auto describe = [&] {
    const Curve_analysis curve(f);
    std::string text = bench::answer_of(curve);
    for (const Event_point& p : curve.singular_points())
      text += p.y().to_decimal(20) + std::to_string(p.y().sign()) + (p.x() < p.y() ? "<" : ">");
    return text;
  };
  const std::string expected = describe();
  for (const int mode : {FE_TONEAREST, FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO}) {
    const test::Environment_keeper cleanup;
    spoil_environment(mode);
    CHECK(describe() == expected);
  }
}
