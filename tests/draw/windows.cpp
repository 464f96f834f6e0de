#include "support/test.hpp"

TEST_CASE("a picture with a window lifts only the fibers over it", "[draw]") {
  std::string text = "10^16 y^2 = 1";
  for (int i = 1; i <= 20; ++i) text += " (x - " + std::to_string(i) + ")";
  const Plot_options style{.window = Box{Fraction<>{7, 2}, Fraction<>{11, 2}, -1, 1}, .width = 60, .height = 60};
  Statistics statistics;
  const std::string svg = to_svg(parse_all(text), style, {.statistics = &statistics});
  CHECK(statistics.fast_lift_fibers + statistics.lift_fibers == 2);
  CHECK(test::contains(svg, "class=\"curve\""));
  CHECK(svg == to_svg(Arrangement(parse_all(text)), style));
}

TEST_CASE("a picture with a window is that of the whole curves", "[draw]") {
  const Plot_options style{.window = Box{-1, 1, -1, 1}, .width = 60, .height = 60};
  for (const char* text : {
           "x^2 + y^2 = 1; y = x; (x - 2)^2 + y^2 = 1",   // events on the sides
           "(x - 1)(x y - y - 1)(x + 1)(2x - 1)(x - 7)",  // lines and an asymptote on them, inside and outside
           "x = 0; (x^2 + y^2)((x - 5)^2 + y^2); x y",    // isolated points
           "(2x - 1)^2 + y^2 = 1/800^2; (x - 9)^2 + y^2 = 1",
           "x = 99/100 + 10^6 y^2",                        // its visible part is tiny, but no oval
           "(32x - 37)(y^2 - 32x + 37)(y^2 - x^3 - x^2)",  // events on the end of the strip
       }) {
    CAPTURE(text);
    CHECK(to_svg(parse_all(text), style) == to_svg(Arrangement(parse_all(text)), style));
  }
}

TEST_CASE("the tip of a curve that reaches into the picture is no tiny oval", "[draw]") {
  for (int i = 1; i < 12; ++i) {
    const Plot_options style{.window = Box{Fraction<>{i, 13}, 2, -3, 3}, .width = 100, .height = 100};
    for (const std::string& tip :
         {"x + 10^6 y^2 = " + std::to_string(i) + "/13 - 1/40", std::string("x - 10^6 y^2 = 2.025")})
      CHECK(!test::contains(to_svg(parse_all(tip), style), "tiny-oval"));
  }
}
