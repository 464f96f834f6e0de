#include "planarc/solve/detail/multiplicity.hpp"
#include "support/small_primes.hpp"
#include "support/test.hpp"

namespace {

struct Solved {
  std::size_t solutions;
  Statistics used;
};

Solved solved(const std::string& f, const std::string& g) {
  Solved result{};
  result.solutions = solve(parse(f), parse(g), {.statistics = &result.used}).size();
  return result;
}

/// By the cofactor bounds alone.
std::size_t validated(const System& system) {
  std::size_t solutions = 0;
  for (int root = 0; root < count(system.projection().roots); ++root) {
    solutions += Fiber_validation(system.equations(), system.projection(), root).solve(false).size();
  }
  return solutions;
}

}  // namespace

TEST_CASE("each stage of the solver decides what the one before declines", "[solve]") {
  const Solved generic = solved("x^2 + y^2 - 3", "y - x^3");
  CHECK((generic.solutions == 2 && generic.used.gcd_fibers == 2 &&
         generic.used.gap_fibers + generic.used.bisolve_fibers == 0));
  const Solved covertical = solved("x^2 + y^2 - 3", "x^2 - 2y^2 + 1");
  CHECK((covertical.solutions == 4 && covertical.used.gap_fibers == 2 && covertical.used.bisolve_fibers == 0));
  const Solved both_singular = solved("y^2 - (x^2 - 2)^3", "y^3 - 5(x^2 - 2)^2");
  CHECK((both_singular.solutions == 4 && both_singular.used.bisolve_fibers == 2));
  CHECK(solved("(x^2 - 2) y - 1", "(x^2 - 2) y^2 - 3").solutions == 2);  // and two at infinity
  CHECK(solved("x^2 - 2", "y^2 - x").solutions == 2);
  CHECK(solved("x^2 - 2", "x - 1").solutions == 0);
}

TEST_CASE("near misses are not taken for solutions", "[solve]") {
  // Two roots of Mignotte's polynomial are 2^-420 apart, so both equations all but hold where their coordinates mix.
  CHECK(validated(System(share(test::rows("y - x")), share(test::rows("x^40 - 2 (2^20 x - 1)^2")))) == 4);
  for (const int bits : {50, 200, 700, 2000}) {
    const std::string tiny = "/2^" + std::to_string(bits);
    CAPTURE(bits);
    // Over x^2 = 2 the curves meet at y = 0, and all but meet at y = 1.
    const std::string f = "y (y - 1)";
    const std::string g = "(y - x^2 + 2)(y - 1 - 1" + tiny + ")";
    CHECK(solved(f, g).solutions == 4);
    CHECK(validated(System(share(test::rows("(y - x)(y - 3)")),
                           share(test::rows("(x^2 - 2)(y + x - 6 - 1" + tiny + ")")))) == 6);
    CHECK(solved("x^2 + y^2 - 2", "y^2 - 2 - 1" + tiny).solutions == 0);
    CHECK(solved("x^2 + y^2 - 2", "y^2 - 2 + 1" + tiny).solutions == 4);

    const Projection projection(resultant(test::rows(f), test::rows(g)));
    const int root = find_slot(projection.roots, Access::data(test::root("x^2 - 2", 1))) / 2;
    CHECK(vanishes_by_gap(test::rows(f), test::rows(g), projection, root, make_rational(0), 1));
    CHECK(!vanishes_by_gap(test::rows(f), test::rows(g), projection, root, make_rational(1), 1));

    // Here the miss is small in itself, and not only beside the coefficients: p / q is a convergent of sqrt 2.
    mpz_class p = 1;
    mpz_class q = 1;
    while (bit_length(q) < bits) q += std::exchange(p, p + 2 * q);
    const Poly2 close = test::rows("(y - x^2 + 2)(y - 1 - " + q.get_str() + " x + " + p.get_str() + ")");
    const Projection crowded(resultant(test::rows(f), close));
    const int place = find_slot(crowded.roots, Access::data(test::root("x^2 - 2", 1))) / 2;
    CHECK(!vanishes_by_gap(test::rows(f), close, crowded, place, make_rational(1), 1));

    // Here the miss, x^16, has eight times the bits of the coefficients, so no precision fitted to those can see it.
    const std::string small = "2^" + std::to_string(bits) + " x^2 - 2";
    const Poly2 closer = test::rows("(y - (" + small + "))(y - 1 - x^16)");
    const Projection denser(resultant(test::rows(f), closer));
    const int slot = find_slot(denser.roots, Access::data(test::root(small, 1))) / 2;
    CHECK(vanishes_by_gap(test::rows(f), closer, denser, slot, make_rational(0), 1));
    CHECK(!vanishes_by_gap(test::rows(f), closer, denser, slot, make_rational(1), 1));
  }
}

TEST_CASE("the separation and the cofactor bounds hold", "[solve]") {
  const Poly r = test::in_x("7 (x^2 - 2)^3 (2^80 (x^2 - 2) - 1) (x^2 + 1)^2");
  const Projection projection(r);
  for (int root = 0; root < count(projection.roots); ++root) {
    const Separation separation(projection, root);
    CHECK(separation.radius < -82);
    const Big_ball rim =
        to_big_ball(projection.roots[root], 4095) + Big_ball(Dyadic::power_of_two(separation.radius), 4095);
    CHECK(lower_exponent(evaluate(r, rim)) >= separation.lower_bound(separation.radius) - 1);
  }
  // res(y - 1000, y^3) = (y^2 + 1000 y + 10^6) (1000 - y) + y^3.
  CHECK(cofactor_bound(test::rows("y - 1000"), test::rows("y^3"), Magnitude(1), Magnitude(1000)) >= 22);
}

TEST_CASE("the filters agree with the complete method", "[solve]") {
  const test::Small_primes primes(GENERATE(0U, 3U));
  test::Degenerate_curves source(test::seed());
  for (int round = 0; round < test::rounds(150); ++round) {
    const std::vector<P> pair = source.curves(2, 2, 6);
    if (!is_constant(gcd(pair[0].rows(), pair[1].rows()))) continue;
    INFO(test::listed(pair));
    const std::vector<Algebraic_point> points = Bisolve(pair[0], pair[1]).solutions();
    REQUIRE(points.size() == validated(System(share(pair[0].rows()), share(pair[1].rows()))));
    REQUIRE(std::adjacent_find(points.begin(), points.end(), std::greater_equal()) == points.end());
    if (!points.empty()) REQUIRE(sign_at(pair[0] + P::x() * pair[1], points.back()) == 0);
  }
}

TEST_CASE("Bisolve restricts to a fiber or a box, and signs are exact", "[solve]") {
  const Bisolve system(parse("x^2 + y^2 - 5"), parse("x^2 - y^2 + 1"));
  const Algebraic_real two = test::root("x^2 - 2", 1);
  CHECK(system.solutions_at(two).size() == 2);
  CHECK(system.solutions_at(1).empty());
  CHECK(system.solutions_in({-9, two, test::root("x^2 - 3", 1), 9}).size() == 2);
  const Algebraic_point p = system.solutions().back();
  CHECK(p == Algebraic_point(two, test::root("x^2 - 3", 1)));
  CHECK(sign_at(parse("x^2 y^2 - 6"), p) == 0);
  CHECK(sign_at(parse("(x^2 + y^2 - 5)(x + 3)"), p) == 0);
  CHECK(sign_at(parse("x^2 y^2 - 6 - 1/2^900"), p) == -1);
  CHECK(sign_at(parse("x^2 y^2 - 6"), Algebraic_point(two, test::root("x^2 - 3", 0))) == 0);
  CHECK_THROWS_AS(Bisolve(parse("x y"), parse("x")), Input_error);
}

TEST_CASE("a common factor gives its points, or an error that names it", "[solve]") {
  CHECK(solved("(x^2 + y^2)(x - 1)", "(x^2 + y^2)(y - 1)").solutions == 2);
  CHECK(solved("(x^2 + y^2) x", "(x^2 + y^2) y").solutions == 1);
  CHECK(solved("(x^2 + 1) x", "(x^2 + 1) y").solutions == 1);
  CHECK(test::contains(test::message_of<Infinite_solutions>([] { solved("x (y - x^2)", "y (y - x^2)"); }), "y - x^2"));
}

TEST_CASE("intersection multiplicities are those of the textbook", "[solve]") {
  const auto at_origin = [](const char* f, const char* g) {
    return intersection_multiplicity(test::rows(f), test::rows(g), {make_rational(0), make_rational(0)});
  };
  CHECK(at_origin("y - x^3", "y") == 3);
  CHECK(at_origin("(y^2 - x^3)(y - 1)", "(y^3 - x^2)(y - 1 - x)") == 4);
  CHECK(at_origin("(x^2 + y^2)^2 + 3x^2 y - y^3", "(x^2 + y^2)^3 - 4x^2 y^2") == 14);
}
