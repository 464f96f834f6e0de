#include "planarc/draw/detail/coordinates.hpp"
#include "support/test.hpp"

namespace {

int occurrences(const std::string& text, const std::string& part) {
  int n = 0;
  for (std::size_t at = text.find(part); at != std::string::npos; at = text.find(part, at + 1)) ++n;
  return n;
}

double distance_to(const std::vector<std::vector<Polyline>>& arcs, double x, double y) {
  double least = 1e300;
  for (const std::vector<Polyline>& arc : arcs) {
    for (const Polyline& line : arc) {
      for (int i = 1; i < count(line); ++i) {
        const double dx = line[i][0] - line[i - 1][0];
        const double dy = line[i][1] - line[i - 1][1];
        const double t = std::clamp(
            ((x - line[i - 1][0]) * dx + (y - line[i - 1][1]) * dy) / (dx * dx + dy * dy + 1e-300), 0.0, 1.0);
        least = std::min(least, std::hypot(line[i - 1][0] + t * dx - x, line[i - 1][1] + t * dy - y));
      }
    }
  }
  return least;
}

std::string picture(const std::string& text, const Plot_options& style = {}) {
  std::string svg = to_svg(parse_all(text), style);
  CHECK(svg == to_svg(Arrangement(parse_all(text)), style));
  return svg;
}

}  // namespace

TEST_CASE("polylines stay within their distance, spikes included", "[draw]") {
  const auto ellipse = polylines(Curve_analysis(parse("x^2 + 4y^2 = 4")), {-3, 3, -3, 3}, 1e-3);
  const auto lemniscate = polylines(Curve_analysis(parse("y^2 = x^2 - x^4")), {-3, 3, -3, 3}, 1e-3);
  for (int i = 0; i < 700; ++i) {
    const double t = i / 100.0;
    REQUIRE(distance_to(ellipse, 2 * std::cos(t), std::sin(t)) <= 1e-3);
    REQUIRE(distance_to(lemniscate, std::cos(t), std::cos(t) * std::sin(t)) <= 1e-3);
  }
  CHECK(distance_to(polylines(Curve_analysis(parse("y (1 + 10^20 (3x - 1)^2) = 1")), {-1, 1, -1, 2}, 0.01), 1.0 / 3,
                    1) <= 0.01);
  CHECK(polylines(Curve_analysis(parse("y = 9x^2 - 4")), {-1, 1, -1, 1}, 0.01)[0].size() ==
        2);  // it leaves and returns
  CHECK_THROWS_AS(polylines(Curve_analysis(parse("y")), {0, 1, 0, 1}, 0), Input_error);
  CHECK_THROWS_AS(polylines(Curve_analysis(parse("y")), {1, 1, 0, 1}, 1), Input_error);
}

TEST_CASE("pictures show what ordinary plotters miss", "[draw]") {
  CHECK(occurrences(picture("x^2 + y^2"), "class=\"isolated\"") == 1);
  CHECK(occurrences(picture("(x^2 + y^2 - 1)^2"), "class=\"curve\"") == 1);
  CHECK(occurrences(picture("y^2 = x^3 - x^2 - 384x - 2772"), "class=\"tiny-oval\"") == 1);
  CHECK(occurrences(picture("x (y^2 - (x - 1)^3)(y - 5)"), "class=\"singular\"") == 3);
  CHECK(occurrences(picture("x y = 1; y = x", {.fill_faces = true}), "<path fill=") == 6);
  CHECK(occurrences(picture("x^2 + y^2 = 1", {.graph = true}), "class=\"vertex\"") == 4);
  const Box zoom{Fraction<>{599'999'999, 1'000'000'000}, Fraction<>{600'000'001, 1'000'000'000}, 0.8 - 1e-9,
                 0.8 + 1e-9};
  CHECK(occurrences(picture("x^2 + y^2 = 1", {.window = zoom}), "class=\"curve\"") == 1);
  CHECK(occurrences(picture("(x - 2^1500)^2 + y^2 = 1/2^300"), "class=\"curve\"") == 1);
}

TEST_CASE("a picture of curves keeps the crossings that matter", "[draw]") {
  CHECK(test::contains(picture("y = x; y = 1.001x - 1"), ">1000</text>"));
  // The first curve is cut into two lines by the second, and still crosses itself.
  CHECK(occurrences(picture("y^2 = x^2; y = x", {.window = Box{-1, 1, -1, 1}}), "class=\"singular\"") == 1);
  // Two circles whose crossings are not computed meet on the vertical line.
  CHECK(occurrences(picture("x; (x - 1)^2 + y^2 = 3; (x + 1)^2 + y^2 = 3"), "class=\"curve\"") == 3);
  CHECK_THROWS_AS(to_svg(parse_all("y"), {.width = 1}), Input_error);
}

TEST_CASE("a picture uses the given names, and cuts a long label between terms", "[draw]") {
  const std::string named = picture("y^2 = x", {.variables = {"u", "v"}});
  CHECK((test::contains(named, ">v^2 - u = 0<") && test::contains(named, ">u<") && test::contains(named, ">v<")));
  CHECK(abbreviated_formula("f = 12345x^2 - 67890y^2 + 1", 20) == "f = 12345x^2 - ...");
  CHECK(abbreviated_formula("x + y*(-1e-3000000)", 16) == "x + ...");
  CHECK(abbreviated_formula("123456789", 4) == "1234...");
  CHECK(abbreviated_formula("x + y", 5) == "x + y");
}

TEST_CASE("the default window follows a curve that leaves on one side", "[draw]") {
  const auto shows = [](const char* curve, const std::string& tick) {
    return test::contains(picture(curve), tick + "</text>");
  };
  CHECK((shows("y = x^2", "\"end\">4") && !shows("y = x^2", "\"end\">-1")));
  CHECK((shows("y = -x^2", "\"end\">-4") && !shows("y = -x^2", "\"end\">1")));
  CHECK((shows("x = y^2", "\"middle\">6") && !shows("x = y^2", "\"middle\">-1")));
  CHECK((shows("y = x^3", "\"end\">2") && shows("y = x^3", "\"end\">-2")));
}

TEST_CASE("the legend spells out a conic as it was given", "[draw]") {
  CHECK(test::contains(picture("x^2 + y^2 - 1"), ">y^2 + x^2 - 1 = 0</text>"));
  CHECK(test::contains(picture("2x^2 + 2y^2 - 2"), ">2*y^2 + 2*x^2 - 2 = 0</text>"));
}

TEST_CASE("labels stay text, and graphs export", "[draw]") {
  CHECK(test::contains(picture("y", {.labels = {"<b>&\x01\xff"}}), ">&#60;b&#62;&#38; ÿ</text>"));
  const std::string xml = to_graphml({Curve_analysis(parse("y^2 = x")).graph()});
  CHECK((occurrences(xml, "<node ") == 3 && occurrences(xml, "<edge ") == 2 && occurrences(xml, ">right<") == 2));
}

TEST_CASE("one graph can hold several curves", "[draw]") {
  const Topology_graph parabola = Curve_analysis(parse("y^2 = x")).graph();
  const std::string xml = to_graphml({parabola, parabola}, {.one_graph = true, .labels = {"f", "g<"}});
  CHECK((occurrences(xml, "<graph ") == 1 && occurrences(xml, "<node ") == 6 && occurrences(xml, "<edge ") == 4));
  CHECK(occurrences(xml, R"(<data key="curve">1</data><data key="label">g&#60;</data>)") == 5);
}

TEST_CASE("the text of a coordinate encloses it, and is short", "[draw]") {
  for (const int power : {-1060, -300, -64, -31, -29, -9, 0, 11, 39, 41, 70, 300, 899}) {
    for (const int index : {0, 1}) {
      const Algebraic_real a = test::root("x^2 - 3*4^" + std::to_string(power), index);
      const Coordinate_text text(Access::data(a));
      CAPTURE(power, text.lower, text.upper, text.decimal);
      const mpq_class lower(text.lower);
      const mpq_class upper(text.upper);
      CHECK(
          (compare(make_rational(lower), Access::data(a)) <= 0 && compare(make_rational(upper), Access::data(a)) >= 0));
      CHECK(gcd(lower.get_num(), lower.get_den()) == 1);
      const double value = std::ldexp(std::sqrt(3.0), power) * (2 * index - 1);
      CHECK(std::abs(std::strtod(text.decimal.c_str(), nullptr) - value) < 1e-12 * std::max(1.0, std::abs(value)));
    }
  }
  for (const std::string number : {"-1", "0", "0.1", "1234.5", "-999", "1e+30", "1.5e-40", "0.001"})
    CHECK(Coordinate_text(make_rational(read_constant({"", number}))).decimal == number);
}
