#include "support/test.hpp"

namespace {

Statistics lifted(const std::string& text, Lifter lifter) {
  Statistics used;
  CHECK(test::topology(parse(text), {.lifter = lifter, .statistics = &used}) ==
        test::topology(parse(text), {.lifter = Lifter::lift}));
  return used;
}

}  // namespace

TEST_CASE("curves whose topology is known by hand", "[curve]") {
  // Arcs; then for each event the branches down to infinity, at each point, and up to infinity; then arcs again.
  const std::map<std::string, std::string> known{{"7", "0;"},
                                                 {"y^3", "1;"},
                                                 {"x^2 + y^2 + 1", "0;"},
                                                 {"x^2 + y^2", "0 (0,0)(0,0)(0,0) 0;"},
                                                 {"(x^2 + y^2 - 2)^2", "0 (0,0)(0,2)(0,0) 2 (0,0)(2,0)(0,0) 0;"},
                                                 {"y^2 = x^3 + x^2", "0 (0,0)(0,2)(0,0) 2 (0,0)(2,2)(0,0) 2;"},
                                                 {"y^2 = x^3", "0 (0,0)(0,2)(0,0) 2;"},
                                                 {"x y = 1", "1 (1,0)(0,1) 1;"},
                                                 {"x^2 y^2 = 1", "2 (1,1)(1,1) 2;"},
                                                 {"x (y - x)", "1 |(0,0)(1,1)(0,0) 1;"},
                                                 {"x^2 = 2", "0 |(0,0)(0,0) 0 |(0,0)(0,0) 0;"}};
  for (const auto& [text, expected] : known) {
    for (const Lifter lifter : {Lifter::automatic, Lifter::paper, Lifter::lift}) {
      CAPTURE(text, lifter);
      CHECK(test::topology(parse(text), {.lifter = lifter}) == expected);
    }
  }
  CHECK(test::contains(test::topology(parse("(y^2 - x^2)((y - 1)^2 - x^4)")),
                       " 4 (0,0)(2,2)(2,2)(0,0) 4 "));  // covertical
  CHECK_THROWS_AS(Curve_analysis(P()), Input_error);
}

TEST_CASE("the published Fast_lift declines in Geo1 and Geo2, Lift decides, and the sharpened bound needs no help",
          "[curve]") {
  // Over x^2 = 2: an asymptote above a node; and a node beside a critical point of f that is not on the curve.
  for (const std::string text : {"((x^2 - 2) y - 1)(y^2 - (x^2 - 2)^2)", "y^2 (y - 1) + (x^2 - 2)^2"}) {
    CAPTURE(text);
    CHECK(lifted(text, Lifter::paper).lift_fibers == 2);
    CHECK(lifted(text, Lifter::automatic).lift_fibers == 0);
    CHECK(lifted(text, Lifter::lift).fast_lift_fibers == 0);
  }
}

TEST_CASE("the sharpened Fast_lift declines where its twist is unlucky, and Lift decides", "[curve]") {
  // Over x^2 = 2 there are two double roots; at x = sqrt 2 and y = 0, off the curve, f_y and f_x + 61 f vanish.
  const std::string text = "4 (y^2 - 1)^2 - 61 x (x^2 - 2)";
  const Statistics used = lifted(text, Lifter::automatic);
  CHECK(used.lift_fibers == 2);
  CHECK(used.fast_lift_fibers > 0);
}

TEST_CASE("Teissier's bound counts Milnor numbers, modulo a prime and exactly", "[curve]") {
  // A cusp over x^2 = 2, and over x^2 = 3 three vertical tangents: both have order 3 in the discriminant.
  const Poly2 f = test::rows("(y^2 - (x^2 - 2)^3)(((y - 9)(y - 10)(y - 11))^2 - x^2 + 3)");
  const Root_set critical = critical_values(f);
  const Teissier_bound bound(f, critical, true);
  for (const auto& [square, milnor] : {std::pair{"2", 2}, {"3", 0}}) {
    const Critical_value value = describe_root(
        f, critical, find_slot(critical.roots, Access::data(test::root(std::string("x^2 - ") + square, 1))) / 2);
    CHECK(value.order == 3);
    CHECK(bound.exact_order(value) == milnor);
    const Teissier_bound::Range range = bound.modular_order(value).value_or(Teissier_bound::Range{-1, -1});
    CHECK((range.least == 0 && range.most == 2));
  }
}

TEST_CASE("features 2^-50 to 2^-2000 apart are told apart", "[curve]") {
  for (const int bits : {50, 130, 600, 2000}) {
    const std::string tiny = "1/2^" + std::to_string(bits);
    CAPTURE(bits);
    CHECK(Curve_analysis(parse("y^2 + (x^2 - 2)^2 - " + tiny)).arcs().size() == 4);
    CHECK(Curve_analysis(parse("y^2 + (x^2 - 2)^2 + " + tiny)).components().empty());
    CHECK(Curve_analysis(parse("(x^2 + y^2 - 2)(x^2 + y^2 - 2 - " + tiny + ")")).components().size() == 2);
    CHECK(Curve_analysis(parse("(y^2 - x^2 + 2)((y - " + tiny + ")^2 - x^2 + 2)")).singular_points().size() == 2);
  }
}

TEST_CASE("singular points are told from regular ones with the same branches", "[curve]") {
  const auto singular = [](const std::string& text) { return Curve_analysis(parse(text)).singular_points().size(); };
  CHECK(singular("y^2 = (x^2 - 2)^3") == 2);
  CHECK(singular("(y^2 - 3)^2 = (x^2 - 2)^3") == 4);
  CHECK(singular("((y - x)^2 - 3)^2 = (x^2 - 2)^3") == 4);  // here f_x does not vanish on the whole line
  CHECK(singular("y^3 = (x^2 - 2)^4") == 2);
  CHECK(singular("y^3 = x^2 - 2") == 0);
  CHECK(singular("(y^2 - (x^2 - 2)^3)(2^600 (y - 50)^2 - x^2 + 2)(y - 70)") == 2 + 4 + 4);
  CHECK(singular("(x^2 - 2)(y - x)") == 2);
}

TEST_CASE("fibers, arcs, components and the graph", "[curve]") {
  const P f = parse("(y^2 - x^3 + x)(x^2 + (y - 5)^2)(x + 7)");
  const Curve_analysis curve(f);
  CHECK(curve.components().size() == 4);
  CHECK(std::ranges::count_if(curve.components(), &Component::is_bounded) == 2);
  for (const Component& component : curve.components()) {
    const bool is_line = !component.is_bounded() && component.arcs().empty();
    REQUIRE(component.vertical_lines().size() == (is_line ? 1 : 0));
    if (is_line) CHECK(component.vertical_lines()[0].x() == -7);
  }
  REQUIRE(curve.isolated_points().size() == 1);
  CHECK(curve.isolated_points()[0].point() == Algebraic_point(0, 5));
  CHECK(curve.fiber(2).back().y() == test::root("x^2 - 6", 1));
  CHECK(curve.fiber(test::root("x^2 - 2", 1)).back().y() == test::root("x^4 - 2", 1));
  CHECK(curve.fiber(0).size() == 2);
  CHECK(curve.arcs()[3].y_at(3) == test::root("x^2 - 24", 1));
  CHECK(!curve.arcs()[3].right().x);
  CHECK_THROWS_AS(curve.arcs()[3].y_at(1), std::out_of_range);
  CHECK(Curve_analysis(parse("x y = 1")).arcs()[0].right().asymptote == -1);

  const Topology_graph graph = curve.graph();
  CHECK(graph.ends.size() == 4);
  CHECK(count(graph.vertices) - count(graph.edges) == 3);  // four components, one of them a cycle
  for (const Algebraic_point& vertex : graph.vertices) CHECK(sign_at(f, vertex) == 0);
}

TEST_CASE("a lone double root is found among the roots of the derivative", "[curve]") {
  const auto fiber = [](const std::string& text) {
    Big_balls p;
    for (const mpz_class& c : test::in_x(text)) p.emplace_back(c, 511);
    return p;
  };
  const std::string rest = "(x^9 + 5x^4 - 3x + 7)";
  const std::optional<Big_ball> root = double_root(fiber("(3x - 7)^2 (x - 2)" + rest));
  REQUIRE(root);
  CHECK(test::contains(root->to_interval(), mpq_class(7, 3)));
  CHECK(root->to_interval().accuracy() > 400);

  // Both ends of the quotient keep their accuracy, which division from one end would lose.
  const Poly quotient = test::in_x("(x + 1)(x - 2^40)(2^40 x - 1)" + rest);
  const Big_balls divided = without_root(fiber("(x - 1000)(x + 1)(x - 2^40)(2^40 x - 1)" + rest),
                                         Big_ball(Dyadic_interval{Dyadic(1000) - Dyadic(1, -90), Dyadic(1000)}, 511));
  REQUIRE(divided.size() == quotient.size());
  for (int i = 0; i < count(quotient); ++i) CHECK(test::contains(divided[i].to_interval(), mpq_class(quotient[i])));
  CHECK((divided.front().relative_accuracy() > 80 && divided.back().relative_accuracy() > 80));

  // Two roots that doubles cannot tell from a second double root, real or complex.
  for (const char* twin : {"(2^200 (x + 1)^2 - 1)", "(2^200 (x + 1)^2 + 1)"})
    CHECK(!double_root(fiber("(3x - 7)^2" + rest + twin)));
}

TEST_CASE("fibers of high degree with one double root agree with Lift, also beside a near miss", "[curve]") {
  for (const std::string text :
       {"y^9 + 3x y^5 - 2y^2 + x^2 y - x + 1", "(y^2 - x^2 + 2)(y^7 + y + x + 40)",
        "(y^2 - x^2 + 2)(2^140 ((y - 3)^2 - x^2 + 2) - 1)(y^5 + y + 900)", "x^2 y^10 + y^9 - 2y^10 + y^3 - x y + 1"}) {
    CAPTURE(text);
    CHECK(lifted(text, Lifter::automatic).fast_lift_fibers > 0);
  }
}

TEST_CASE("horizontal lines are taken out of the discriminant", "[curve]") {
  for (const std::string text : {"(y^2 - 2)(3y - 1)(x y^3 + y^2 - x^2)", "y (x y - 1)", "(y - 1)(y^4 - x y^2 + x^3)"}) {
    CAPTURE(text);
    const Poly2 f = test::rows(text);
    Poly product{mpz_class(1)};
    for (const Factor& factor : discriminant_factors(f)) {
      for (int i = 0; i < factor.multiplicity; ++i) product = multiply(product, factor.base);
    }
    CHECK(primitive_part(product) == primitive_part(resultant(f, derivative_y(f))));
  }
}
