// Each functor beside that of CGAL's own kernel.
#include "planarc/cgal/algebraic_kernel_2.hpp"
// After CGAL's configuration.
#include <CGAL/Algebraic_kernel_d_2.h>

#include "support/test.hpp"

namespace {

using Ours = Cgal_algebraic_kernel_2<>;
using Theirs = CGAL::Algebraic_kernel_d_2<CGAL::Gmpz>;
using Types = Cgal_types<CGAL::Gmpz>;
using Bound = Ours::Bound;

Ours::Polynomial_1 p1(const std::string& text) { return Types::out(test::in_x(text)); }
Ours::Polynomial_2 p2(const std::string& text) { return Types::out(test::rows(text)); }

/// Collects what a kernel says as text. Where the concept leaves a choice, it records whether the choice is valid.
struct Transcript {
  std::ostringstream text;
  void add(const auto&... items) { ((text << items << ' '), ...) << '\n'; }

  template <class Polynomial>
  void add_factoring(const Polynomial& p, const Polynomial& q, auto is_square_free, auto make_square_free,
                     auto factorize, auto is_coprime, auto make_coprime) {
    std::vector<std::pair<Polynomial, int>> factors;
    factorize(p, std::back_inserter(factors));
    std::map<int, Polynomial> by_multiplicity;
    for (const auto& [factor, m] : factors)
      by_multiplicity[m] = CGAL::canonicalize(by_multiplicity.contains(m) ? by_multiplicity[m] * factor : factor);
    for (const auto& [m, factor] : by_multiplicity) add(m, factor);
    std::array<Polynomial, 3> parts;
    add(is_square_free(p), is_square_free(q), CGAL::canonicalize(make_square_free(p)), is_coprime(p, q),
        make_coprime(p, q, parts[0], parts[1], parts[2]));
    add(CGAL::canonicalize(parts[0]), CGAL::canonicalize(parts[1]), CGAL::canonicalize(parts[2]));
  }
};

template <class K>
std::string univariate_transcript() {
  const K k;
  Transcript t;
  const auto p = p1("(x^2 - 2)^2 (3x - 1) x^3");
  const auto q = p1("(x^2 - 2)(x - 5)");
  t.add_factoring(p, q, k.is_square_free_1_object(), k.make_square_free_1_object(), k.square_free_factorize_1_object(),
                  k.is_coprime_1_object(), k.make_coprime_1_object());
  std::vector<std::pair<typename K::Algebraic_real_1, unsigned>> roots;
  k.solve_1_object()(p, std::back_inserter(roots));
  k.solve_1_object()(p, Bound(0), Bound(1), std::back_inserter(roots));
  std::vector<typename K::Algebraic_real_1> plain;
  k.solve_1_object()(q, true, std::back_inserter(plain));
  k.solve_1_object()(q, true, Bound(0), Bound(5), std::back_inserter(plain));
  t.add(roots.size(), plain.size(), k.number_of_solutions_1_object()(p));
  const auto make = k.construct_algebraic_real_1_object();
  const auto compare = k.compare_1_object();
  const auto far = make(q, 2U);
  for (const auto& [a, multiplicity] : roots) {
    t.add(multiplicity, k.sign_at_1_object()(q, a), k.is_zero_at_1_object()(q, a), CGAL::sign(a),
          std::lround(CGAL::to_double(a) * 1e9));
    t.add(compare(a, 0), compare(Bound(1, 3), a), compare(a, CGAL::Gmpz(1)), compare(a, make(q, Bound(1), Bound(2))),
          compare(a, make(Bound(1, 3))));
    const Bound between = k.bound_between_1_object()(a, far);
    const auto absolute = k.approximate_absolute_1_object()(a, 70);
    const auto relative = k.approximate_relative_1_object()(a, 70);
    const auto isolating = k.isolate_1_object()(a, p1("(100x - 141)(100x - 1)"));
    t.add(compare(a, between), compare(far, between), k.is_zero_at_1_object()(k.compute_polynomial_1_object()(a), a));
    for (const auto& [lo, hi] : {absolute, relative})
      t.add(compare(a, lo) >= 0, compare(a, hi) <= 0, CGAL::to_double(hi - lo) < 1e-20);
    t.add(compare(a, isolating.first) >= 0, compare(a, isolating.second) <= 0,
          isolating.first < Bound(141, 100) && Bound(141, 100) < isolating.second);
  }
  return t.text.str();
}

template <class K>
std::string bivariate_transcript() {
  const K k;
  Transcript t;
  const auto f = p2("x^2 + y^2 - 5");
  const auto g = p2("(x^2 - y^2 + 1)(y - x - 1)");
  t.add_factoring(p2("(y - x)^2 (x^2 + y^2 - 5)(x - 1)^3"), f, k.is_square_free_2_object(),
                  k.make_square_free_2_object(), k.square_free_factorize_2_object(), k.is_coprime_2_object(),
                  k.make_coprime_2_object());
  std::vector<std::pair<typename K::Algebraic_real_2, typename K::Multiplicity_type>> points;
  k.solve_2_object()(f, g, std::back_inserter(points));
  k.solve_2_object()(f, g, Bound(1), Bound(2), Bound(0), Bound(2), std::back_inserter(points));
  t.add(points.size(), k.number_of_solutions_2_object()(f, g));
  const auto make = k.construct_algebraic_real_2_object();
  const auto chosen = make(f, g, Bound(5, 4), Bound(2), Bound(0), Bound(2));
  const auto far = make(Bound(9), Bound(9));
  for (const auto& entry : points) {
    const auto& a = entry.first;
    const auto x = k.compare_x_2_object();
    const auto y = k.compare_y_2_object();
    t.add(entry.second, x(a, chosen), y(a, chosen), k.compare_xy_2_object()(a, make(f, g, 1U)), x(a, 1), y(a, Bound(2)),
          k.compare_xy_2_object()(a, 1, 2));
    t.add(k.sign_at_2_object()(p2("x^2 y^2 - 6"), a), k.is_zero_at_2_object()(p2("y - x - 1"), a));
    t.add(k.is_zero_at_1_object()(k.compute_polynomial_x_2_object()(a), k.compute_x_2_object()(a)),
          k.is_zero_at_1_object()(k.compute_polynomial_y_2_object()(a), k.compute_y_2_object()(a)));
    t.add(x(a, k.bound_between_x_2_object()(a, far)), y(far, k.bound_between_y_2_object()(a, far)));
    for (const auto& [lo, hi] :
         {k.approximate_absolute_x_2_object()(a, 70), k.approximate_relative_x_2_object()(a, 70)})
      t.add(x(a, lo) >= 0, x(a, hi) <= 0, CGAL::to_double(hi - lo) < 1e-20);
    for (const auto& [lo, hi] :
         {k.approximate_absolute_y_2_object()(a, 70), k.approximate_relative_y_2_object()(a, 70)})
      t.add(y(a, lo) >= 0, y(a, hi) <= 0, CGAL::to_double(hi - lo) < 1e-20);
    const auto in_x = k.isolate_x_2_object()(a, p1("100x - 141"));
    const auto in_y = k.isolate_y_2_object()(a, p1("100x - 173"));
    t.add(x(a, in_x.first) >= 0, y(a, in_y.second) <= 0, in_x.first < Bound(141, 100) && Bound(141, 100) < in_x.second,
          in_y.first < Bound(173, 100) && Bound(173, 100) < in_y.second);
    for (const auto& box : {k.isolate_2_object()(a, p2("100y - 173")), k.isolate_2_object()(a, f, g)})
      t.add(x(a, box[0]) >= 0, x(a, box[1]) <= 0, y(a, box[2]) >= 0, y(a, box[3]) <= 0);
  }
  return t.text.str();
}

}  // namespace

TEST_CASE("the univariate kernel agrees with CGAL's", "[cgal]") {
  CHECK(check_integer_type<CGAL::Gmpz>().empty());
  CHECK(check_integer_type<CORE::BigInt>().empty());
  CHECK(univariate_transcript<Ours>() == univariate_transcript<Theirs>());
}

TEST_CASE("the bivariate kernel agrees with CGAL's", "[cgal]") {
  CHECK(bivariate_transcript<Ours>() == bivariate_transcript<Theirs>());
  std::vector<std::pair<Algebraic_point, unsigned>> touching;
  Ours().solve_2_object()(p2("y^2 - 1"), p2("y^2 - 1 - x^3"), std::back_inserter(touching));
  REQUIRE(touching.size() == 2);
  CHECK(touching[1].second == 3);
  CHECK_THROWS_AS(Ours().number_of_solutions_2_object()(p2("x y"), p2("y")), Input_error);
}
