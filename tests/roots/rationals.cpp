#include "support/test.hpp"

TEST_CASE("the ring of the sieve agrees with plain modular arithmetic", "[roots]") {
  Random_polynomials random(test::seed());
  for (const Residue prime : sieve_primes) {
    const Prime_ring plain(prime);
    const Sieve_ring ring(prime);
    std::array<Poly, 3> parts;
    for (Poly& p : parts) {
      for (int i = 0; i < 3; ++i) p.emplace_back(random.below(100'000) - 50'000);
      p.emplace_back(-1);
    }
    const Prime_ring::Element image = ring.reduce(parts[0]);
    bool has_root = false;
    for (Residue x = 0; x < prime; ++x) has_root = has_root || plain.evaluate(image, x) == 0;
    CHECK(ring.has_root(image) == has_root);
    CHECK(ring.has_root(ring.reduce(multiply(parts[0], Poly{1, 1}))));  // the last residue
    Prime_ring::Element a = ring.reduce(multiply(parts[0], parts[1]));
    Prime_ring::Element b = ring.reduce(multiply(parts[0], parts[2]));
    const Prime_ring::Element common = plain.gcd(a, b);
    ring.gcd(a, b);
    CHECK(a == common);
  }
}

TEST_CASE("the sieve for systems looks only at the solutions that it is asked about", "[roots]") {
  // The solutions are (0, 0) and (y, y) with y^3 = 2.
  const Poly2 f = test::rows("x - y");
  const Poly2 g = test::rows("y (y^3 - 2)");
  CHECK(may_have_rational_x(f, g));
  CHECK(!may_have_rational_x(f, g, test::in_x("x^3 - 2"), quick_sieve_primes));
  CHECK(may_have_rational_x(f, g, test::in_x("x (x^3 - 2)")));

  // Modulo every prime of the sieve, x or y or both are infinite.
  P all = 1;
  for (const Residue prime : sieve_primes) all *= prime;
  const P x = P::x();
  const P y = P::y();
  for (const P& across : {all * x - 1, x - 1}) {
    for (const P& up : {y * y - 2, all * all * y * y - 2})
      CHECK(may_have_rational_x(across.rows(), (up + across).rows(), transposed(up.rows()).at(0)));
  }
}

TEST_CASE("ordinates are known to be rational or not", "[roots]") {
  const auto ordinate_of = [](const std::string& text, int rank) {
    return Access::data(Curve_analysis(parse(text)).fiber(test::root("x^3 - 2", 0)).at(rank).y());
  };
  CHECK(!ordinate_of("y = x + 1", 0)->may_be_rational());
  const Real hidden = ordinate_of("3^200 y = x^3", 0);
  CHECK(hidden->may_be_rational());
  CHECK(Rational_finder().value(hidden) == mpq_class(2, test::in_x("3^200")[0]));

  const Root_set found(test::in_x("(2x - 1)(3^200 x - 1)(x^2 - 2)"));
  Rational_finder finder;
  finder.introduce(found.roots);
  CHECK(!finder.value(found.roots.at(0)));
  CHECK(finder.value(found.roots.at(1)) == mpq_class(1, test::in_x("3^200")[0]));
  CHECK(finder.value(found.roots.at(2)) == mpq_class(1, 2));
  CHECK(primitive_part(finder.irrational_part(found.roots[0]->polynomial())) == test::in_x("x^2 - 2"));
}
