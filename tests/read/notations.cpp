#include "planarc/read/detail/plain_sum.hpp"
#include "support/test.hpp"

namespace {

std::string curves_of(const Equation_list<>& list) {
  std::string text;
  for (const Equation<>& equation : list.equations) text += (text.empty() ? "" : "; ") + to_string(equation.polynomial);
  return text;
}

/// Each text must give the polynomials of its plain spelling, without a warning.
void check_spellings(const std::vector<std::pair<std::string, std::string>>& cases) {
  for (const auto& entry : cases) {
    CAPTURE(entry.first);
    const Equation_list<> list = parse_equations(entry.first);
    CHECK(curves_of(list) == curves_of(parse_equations(entry.second)));
    CHECK(list.warnings.empty());
  }
}

const std::string acs_header = "FileFormat(\"AcsBenchmark\", 0, 1)\nClassification(\"a\", \"b\", \"FullCurves\")\n";

}  // namespace

TEST_CASE("lists and definitions of other systems", "[read]") {
  const std::string pair = "x^2 - 2; 3y - x";
  check_spellings({{"[x^2 = 2,3*y = x]", pair},
                   {"{{x^2 == 2},\n 3 y == x,}", pair},
                   {"[x.^2 - 2; 3.*y - x]", pair},
                   {"(x**2 - 2, 3*y - x)", pair},
                   {"x^2 = 2 && (3y = x)", pair},
                   {"x^2 = 2 and 3y = x", pair},
                   {">>> x, y = sp.symbols('x y')\n>>> Eq(x**2,2)\n>>> e = Eq(3*y, x)", pair},
                   {"syms x y real\neqns = [x^2 == 2, ...\n 3*y == x]; % two curves", pair},
                   {"(%i1) eq1: x^2 = 2$ eq2: 3*y = x$", pair},
                   {"f := x^2 - 2:\ng := (x, y) -> 3*y - x;", pair},
                   {"In[1]:= P[x_, y_] := x^2 - 2 (* one *)\ng[x_, y_] = 3 y - x", pair},
                   {"ring r = 0,(s,t),dp; // real\npoly f = s^2-2;\nideal I = 3t-s;", pair},
                   {"R = QQ[a,b]\nI = ideal(a^2-2,3*b-a)", pair},
                   {"sage: R.<p,q> = QQ[]\nsage: f = lambda p, q: p^2 - 2\nsage: 3*q == p", pair},
                   {"F = @(x) [x(1)^2 - 2; 3*x(2) - x(1)]", pair},
                   {"F[1] = x[1]^2 - 2\nF[2] = 3x[2] - x[1]", pair},
                   {"y(x) = x^3; f(x) = x; y[x] == 2; x(y) = y^2; y := 1", "y - x^3; y - x; y - 2; x - y^2; y - 1"},
                   {"y(x+1) = 1; xy = x + y; x(x) = y", "x*y + y - 1; x*y - x - y; x^2 - y"},
                   {"1//4*x + Rational(1,2)*y + 2*^-1", "x/4 + y/2 + 1/5"},
                   {"\x1b[1;32m𝑥\x1b[0m\x1b(B² \x1b]0;title\a＋ y # \x83\x65\x83\x5c\ny", "x^2 + y; y"}});
  CHECK(parse_equations("f1 = x + 1; y = 2; g(x, y) := x/y").equations[0].name == "f1");
  CHECK(parse_equations("y = 2").equations[0].name.empty());
}

TEST_CASE("formulas of TeX", "[read]") {
  check_spellings({{R"($y = \frac{1}{2}x^2$, $\dfrac{x}{3} + \frac12 = \tfrac y{4}$.)", "y = x^2/2; x/3 + 1/2 = y/4"},
                   {R"(\[ f\left(x, y\right) = \frac{\frac{x}{2} + 1}{3} \cdot y \])", "(x/2 + 1)/3*y"},
                   {"\\begin{align*}\n x &= 1, \\label{a} \\\\[2pt]\n -y &= x\n - 2 \\nonumber\n\\end{align*}",
                    "x = 1; -y = x - 2"},
                   {R"(\left\{\begin{array}{l} x_{1} = 1 \\ x_2^2 = 3 \end{array}\right.)", "x = 1; y^2 = 3"},
                   {R"($x + y$ $x - y$)", "x + y; x - y"},
                   {R"(\(x = 1 \quad\text{ and }\quad y = 2\))", "x = 1; y = 2"}});
}

TEST_CASE("the variables are those that the text uses", "[read]") {
  const std::vector<std::array<std::string, 4>> cases{{"v^2 - 3uv", "u", "v", "y^2 - 3*x*y"},
                                                      {"uv = u + 2v", "u", "v", "x*y - 2*y - x"},
                                                      {"v = u^2", "u", "v", "y - x^2"},
                                                      {"f = β - α^2", "α", "β", "y - x^2"},
                                                      {"h(t) = t^2", "t", "h", "y - x^2"},
                                                      {"x10 - x9^2", "x9", "x10", "y - x^2"},
                                                      {"x1x2 = x1", "x1", "x2", "x*y - x"},
                                                      {"x_{2} = x_1^2", "x_1", "x_2", "y - x^2"},
                                                      {"x(2) = x(1)^2", "x(1)", "x(2)", "y - x^2"},
                                                      {"x[1] - x[0]^2", "x[0]", "x[1]", "y - x^2"},
                                                      {"y₂ - y₁²", "y₁", "y₂", "y - x^2"},
                                                      {"Y - X^2", "X", "Y", "y - x^2"},
                                                      {"Q[z_, w_] := w - z^2", "z", "w", "y - x^2"},
                                                      {"f(rho, phi) = phi - rho^2", "rho", "phi", "y - x^2"},
                                                      {"y,x\n0\nx - y^2", "y", "x", "y - x^2"}};
  for (const auto& entry : cases) {
    CAPTURE(entry[0]);
    const Equation_list<> list = parse_equations(entry[0]);
    CHECK(list.variables == std::array{entry[1], entry[2]});
    CHECK(curves_of(list) == entry[3]);
  }
  CHECK(parse("x(1) - y(1)^2", {.variables = {"y(1)", "x(1)"}}) == parse("y - x^2"));
}

TEST_CASE("a quotient gives its numerator in lowest terms, and its denominators", "[read]") {
  check_spellings({{"y = 1/x", "x y - 1"},
                   {"y = x⁻² + x^(-1)", "x^2 y - 1 - x"},
                   {"y = (x^2 - 1)/(x - 1)", "y - x - 1"},
                   {"y = 1/(1 + 1/x)", "x y + y - x"},
                   {"1/(x + y) - 1/(2x + 2y) = 1/(y^2 - x^2)", "(y - x - 2)/2"},
                   {"x^3 y/(x y^2)", "x^2"}});
  const Equation<> nested = parse_equations("y = 1/(1/x + 1)").equations[0];
  CHECK(test::listed(nested.denominators) == "x; x + 1; ");
  CHECK(parse_equations("1/x = 1, y = 1").equations[1].denominators.empty());
  CHECK_THROWS_AS(parse("y = x^2/x"), Parse_error);

  Random_polynomials random(test::seed());
  const auto value = [](const P& f) {
    mpq_class sum;
    for (int j = f.degree_y(); j >= 0; --j) {
      mpq_class row;
      for (int i = degree(f.rows()[j]); i >= 0; --i) row = row * 1009 + f.rows()[j][i];
      sum = sum * 100003 + row;
    }
    return mpq_class(sum / f.denominator());
  };
  for (int round = 0; round < test::rounds(10); ++round) {
    std::vector<std::string> texts;
    std::vector<mpq_class> values;
    for (int i = 0; i < 3; ++i) {
      const P f = P(random.bivariate(1, 2, 4, 60)) + pow(P::y(), 3 + i);
      texts.push_back(std::string("(").append(to_string(f)) + ")");
      values.push_back(value(f));
    }
    // The equation is made to hold at one point, where its numerator must then vanish.
    const mpq_class sum = values[0] / values[1] - 3 / (1009 * values[2] * values[2]) + 1 / (values[0] * values[1]);
    const std::string text = texts[0] + "/" + texts[1] + " - 3/x*" + texts[2] + "^-2 + 1/" + texts[0] + "/" + texts[1] +
                             " = " + sum.get_str();
    CAPTURE(text);
    const P f = parse_equations(text).equations[0].polynomial;
    REQUIRE((value(f) == 0 && value(f + P::x()) != 0 && f.degree_y() > 3));
  }
}

TEST_CASE("quotients keep to the limits, and like denominators do not pile up", "[read]") {
  for (const char* text :
       {"x^-1001", "(x + y)^-999999999", "1/x^600/x^600", "x^600 + x^-600", "1/(x^600 + 1) + 1/(x^600 + 2)"})
    CHECK_THROWS_AS(parse_equations(text), Limit_error);
  std::string text = "y";
  for (int i = 1; i <= 60; ++i) text += " + x^-" + std::to_string(i) + " + 1/(x + 1)";
  CHECK(parse_equations(text, {}, {.limits = {.degree = 61}}).equations[0].polynomial.degree_x() == 61);
}

TEST_CASE("what is left of a quotient after cancelling counts towards the expanded size", "[read]") {
  const Options small{.limits = {.input_bytes = 200'000}};
  for (const char* text :
       {"(x^99 - 1)(y^99 - 1)/((x - 1)(y - 1))", "(x^99 - 1)(y^99 + 2)/(x - 1)",
        "(x - 1)(y - 1)/((x^99 - 1)(y^99 - 1)) = x", "1/((x^99 - 1)(y^99 - 1)) + 1/(x y - x - y + 1)"})
    CHECK_THROWS_AS(parse_equations(text, {}, small), Limit_error);
  CHECK(curves_of(parse_equations("(x^99 y^99 + 1)/(x + y)", {}, small)) == to_string(parse("x^99 y^99 + 1")));

  const std::string line = "(x^30 - 1)(y^30 - 1)/((x - 1)(y - 1))\n";
  CHECK(parse_equations(line, {}, small).equations[0].polynomial.degree_x() == 29);
  std::string lines;
  for (int i = 0; i < 15; ++i) lines += line;
  CHECK_THROWS_AS(parse_equations(lines, {}, small), Limit_error);
}

TEST_CASE("notes after CGAL's polynomials, and its benchmark files", "[read]") {
  check_spellings(
      {{acs_header + "Comment(\"a ) b\") # c\nPolynomial<2>((3,(4,0))(Rational(-1,2),(0,1)))", "3x^4 - y/2"},
       {acs_header + "Conic_2(1,2,3,4,5,6) Circle_2(Point_2(1,Rational(1,2)),4)",
        "x^2 + 2x y + 3y^2 + 4x + 5y + 6; (x - 1)^2 + (y - 1/2)^2 = 4"},
       {acs_header + "Cubic_2(1,2,3,4,5,6,7,8,9,10)",
        "x^3 + 2x^2y + 3x y^2 + 4y^3 + 5x^2 + 6x y + 7y^2 + 8x + 9y + 10"}});
  const Equation_list<> noted = parse_equations("P[1(1,P[0(0,1)])]\n\n--- timings: 3.6\ny");
  CHECK((curves_of(noted) == "y" && noted.warnings.size() == 1));
}

TEST_CASE("a doubtful reading gets a warning", "[read]") {
  const std::vector<std::array<std::string, 3>> cases{
      {"x\n  - y", "x; -y", "2:3: warning: this line is read as a new equation"},
      {"y = x(2)", "y - 2*x", "'x(2)' is read as a product"},
      {"y + y(x)", "x*y + y", "'y(x)' is read as a product"},
      {"1/x y = 2", "y - 2*x", "factor of the numerator"},
      {"ay = x", "x", "'ay' is read as the name"},
      {"[x\n y]", "x*y", "read as a factor"},
      {"y = x (2)", "y - 2*x", "read as a factor"}};
  for (const auto& entry : cases) {
    CAPTURE(entry[0]);
    const Equation_list<> list = parse_equations(entry[0]);
    CHECK(curves_of(list) == entry[1]);
    CHECK(test::contains(list.warnings.at(0), entry[2]));
  }
  CHECK(parse_equations("  x\n  - y\n-x + 1;\n   -y").warnings.empty());
}

TEST_CASE("what stays refused gets its real cause", "[read]") {
  const std::vector<std::pair<std::string, std::string>> causes{
      {"x(1)^2 - 4", "'x(1)' is the only name"},
      {"x[1] + x[2] + x[3]", "more names, among them x[1], x[2] and x[3]"},
      {"x(1) y(1) = 1", "'x(1)' is ambiguous"},
      {"x^2 + y(x)^2 = 1", "1:7: 'y(x)' is ambiguous"},
      {"3x2 - y3", "write x^2 for a power"},
      {"y2 = x^3", "write y^2 for a power"},
      {"a*x^2 + y", "in place of a parameter"},
      {"a = 2; y = x", "'a' is set to a number"},
      {"f = x + y; g = f - 1", "1:16: 'f' names an equation"},
      {"f(x) = x^2 + y^2", "one argument and both variables"},
      {"f(x, y, z) = x", "3 arguments"},
      {"sin(x) = x", "'sin' is a function"},
      {"y = sqrt(x)", "y^2 = x and y >= 0"},
      {"y = |x|", "y^2 = x^2 and y >= 0"},
      {"y = pi x", "must be rational"},
      {"alpha + beta", "option 'variables' (for the command, --variables)"},
      {"foo", "'foo' is not a polynomial"},
      {"[x = 1,5, y]", "comma between digits"},
      {"x = y, {x, -2, 2}", "this is a number"},
      {"[x = 1, y = 2], [x, y]", "list of unknowns"},
      {"[x, y] = 0", "cannot be a term or a side"},
      {"2 (x = 1)", "cannot be a term or a side"},
      {"x -> 1, y -> 2", "an arrow"},
      {"x = y & (1)", "this is a number"},
      {"x = 1 or y = 2", "1:7: 'or'"},
      {"not x = 1", "1:1: 'not'"},
      {"0 < x <= 1 and (y > 0 or not y < -1)", "1:3: an inequality"},
      {"x = t^2, y = t^3", "parametric"},
      {"M0,0 L1,1", "path data"},
      {"1/(x - x)", "division by zero"},
      {"y = 1//4x", "after a division"},
      {"2\\frac{1}{2} = x", "mixed number"},
      {"$ x + y\nx - y", "1:1: this opens a formula of TeX"},
      {"\\begin{align} f &= x \\\\ &- y \\end{align}", "may continue the one before"},
      {"x + y \\quad x - y", "another formula"},
      {"1 + x + ... + x^9", "written out"},
      {std::string("\0\0\0", 3), "with code 0"},
      {"x % 2", "'%' has no meaning"},
      {"x - y = 1   (2)", "number of the equation"},
      {" 2\nx  - y", "exponents above"},
      {"ring r = 7,(x,y),dp;", "characteristic"},
      {"P[0(0,P[0(0,1)])]\nnote\nP[0(0,P[0(0,1)])]", "more polynomials follow"},
      {acs_header + "LineSegment_2(1)", "'LineSegment_2' is not read"},
      {acs_header + "Classification(\"BoundedArcs\")", "BoundedArcs"}};
  for (const auto& entry : causes) {
    const std::string message = test::message_of<Parse_error>([&] { parse_equations(entry.first); });
    CAPTURE(entry.first, message);
    CHECK(test::contains(message, entry.second));
  }
}

TEST_CASE("the shortcut for plain sums reads what the grammar reads, or declines", "[read]") {
  const Variables variables;
  const Limits limits{.degree = 9};
  Plain_sum_reader reader(variables, limits, false);
  for (const std::string text :
       {"-12*x^3*y + x**2 - 123456789012345678901 y x^0 + 5x^2", "x y x = 2y - 7", "x - x + 1"}) {
    const std::optional<Read_equation> equation = reader.read({text});
    REQUIRE(equation);
    CHECK(equation->polynomial.numerator == parse(std::string("[").append(text) + "]").rows());
  }
  for (const char* text :
       {"x^2.5", "2e3", "x2", "x(1)", "x^2^3", "1,5", "2 3", "x*", "x/2", "x^5 x^5", "x = y = 1", "x +\ny"})
    CHECK(!reader.read({text}));
}
