#include "support/test.hpp"

namespace {

std::array<mpq_class, 2> ends_of(const Ball& a) {
  return {mpq_class(a.middle()) - a.radius(), mpq_class(a.middle()) + a.radius()};
}
std::array<mpq_class, 2> ends_of(const Big_ball& a) {
  return {a.to_interval().lo.to_rational(), a.to_interval().hi.to_rational()};
}

bool encloses(const Ball& a, const mpq_class& value) {
  if (!std::isfinite(a.middle() + a.radius())) return a.sign() == 0;
  return ends_of(a)[0] <= value && value <= ends_of(a)[1];
}
bool encloses(const Big_ball& a, const mpq_class& value) { return test::contains(a.to_interval(), value); }

/// Each operation is monotone in each operand, so the corners are the worst cases.
template <class B>
bool operations_enclose(const B& a, const B& b, const B& c) {
  B fused = a;
  fused.assign_fma(fused, b, c);
  bool holds = true;
  for (const mpq_class& p : ends_of(a)) {
    for (const mpq_class& q : ends_of(b)) {
      holds = holds && encloses(a + b, p + q) && encloses(a - b, p - q) && encloses(a * b, p * q);
      holds = holds && (b.sign() == 0 || encloses(a / b, p / q));
      for (const mpq_class& r : ends_of(c)) holds = holds && encloses(fused, p * q + r);
    }
  }
  return holds;
}

}  // namespace

TEST_CASE("balls of doubles enclose, through overflow and underflow", "[number]") {
  Random_polynomials random(test::seed());
  for (int round = 0; round < test::rounds(3000); ++round) {
    const int spread = round % 3 == 0 ? 1000 : 8;
    const auto ball = [&] {
      const double middle = std::ldexp(random.integer(53).get_d(), random.below(2 * spread) - spread - 53);
      return Ball(middle, random.below(2) == 0 ? 0 : std::ldexp(std::abs(middle), 1 - random.below(60)));
    };
    const Ball a = ball();
    const Ball b = ball();
    CAPTURE(round, a.middle(), b.middle());
    REQUIRE(operations_enclose(a, b, round % 4 == 0 && spread < 10 ? Ball(-a.middle() * b.middle(), 0) : ball()));
    const mpz_class n = random.integer(1 + random.below(1200));
    REQUIRE(encloses(Ball::from_integer(n, -1100), Dyadic(n, -1100).to_rational()));
  }
}

TEST_CASE("big balls enclose, at mixed precisions and with cancellation", "[number]") {
  Random_polynomials random(test::seed());
  for (int round = 0; round < test::rounds(3000); ++round) {
    const auto ball = [&] {
      const long precision = round % 2 == 0 ? 127 : precision_for(random.below(round % 25 == 1 ? 3000 : 400));
      const mpz_class ones = (mpz_class(1) << random.below(300)) - 1;
      const Dyadic middle(random.below(5) == 0 ? ones : random.integer(1 + random.below(400)), random.below(200) - 200);
      return Big_ball(Big_ball(middle, precision).middle(),
                      random.below(2) == 0 ? Magnitude() : Magnitude::above(middle).scaled(1 - random.below(150)));
    };
    const Big_ball a = ball();
    const Big_ball b = ball();
    CAPTURE(round);
    REQUIRE(operations_enclose(a, b, round % 3 == 0 ? Big_ball((-(a * b)).middle(), {}) : ball()));
    const mpz_class n = random.integer(1 + random.below(700));
    Big_ball scaled = a;
    Big_ball shifted = a;
    scaled.assign_fma(n, a, b);
    shifted.assign_fma(a, b, n);
    for (const mpq_class& p : ends_of(a)) {
      REQUIRE(encloses(a.to_ball(0), p));
      REQUIRE((a.below().to_dyadic().to_rational() <= abs(p) && abs(p) <= a.above().to_dyadic().to_rational()));
      for (const mpq_class& q : ends_of(b)) REQUIRE((encloses(scaled, n * p + q) && encloses(shifted, p * q + n)));
    }
  }
}

TEST_CASE("magnitudes and dyadic numbers round the way they say", "[number]") {
  Random_polynomials random(test::seed());
  const auto exact = [](const Magnitude& m) { return m.to_dyadic().to_rational(); };
  for (int round = 0; round < test::rounds(1000); ++round) {
    const Dyadic a(random.integer(1 + random.below(200)), random.below(3000) - 1500);
    const Dyadic b(random.integer(90), a.exponent() + random.below(200) - 100);
    const Magnitude p = Magnitude::above(a);
    const Magnitude q = Magnitude::above(b);
    CAPTURE(round);
    REQUIRE(exact(p) >= abs(a.to_rational()));
    REQUIRE((exact(p + q) >= exact(p) + exact(q) && exact(p * q) >= exact(p) * exact(q) &&
             exact(p / q) >= exact(p) / exact(q)));
    REQUIRE(exact(difference_below(p, q)) <= std::max(mpq_class(exact(p) - exact(q)), mpq_class(0)));
    const Interval doubles = Dyadic_interval{a, a}.to_doubles();
    REQUIRE(((std::isinf(doubles.lo) || doubles.lo <= a.to_rational()) &&
             (std::isinf(doubles.hi) || a.to_rational() <= doubles.hi)));
    REQUIRE(test::contains({Dyadic::quotient(a, b, -20, Round::down), Dyadic::quotient(a, b, -20, Round::up)},
                           a.to_rational() / b.to_rational()));
  }
}
