#include "support/test.hpp"

namespace {

/// For each line its slope, its intercept, its arcs to the left and right, and a star if it lies on the curve.
std::string asymptotes_of(const std::string& text) {
  std::ostringstream out;
  for (const Asymptote& line : Curve_analysis(parse(text)).asymptotes()) {
    out << line.slope << ' ' << line.intercept << " (" << line.arcs.left << ',' << line.arcs.right << ')'
        << (line.is_part_of_curve ? "*;" : ";");
  }
  return out.str();
}

}  // namespace

TEST_CASE("asymptotes that are known by hand", "[curve]") {
  const std::map<std::string, std::string> known{
      {"x^2 + y^2 = 1", ""},
      {"x (x - 1)", ""},
      {"(y - x)^2 = x", ""},
      {"x^3 + y^3 = 3xy", "-1 -1 (1,1);"},
      {"x y = 1", "0 0 (1,1);"},
      {"(y - x - 1)(x^2 + y^2 - 1)", "1 1 (0,0)*;"},
      {"2^400 (y - x - 1)(x^2 + y^2 - 1) = 1", "1 1 (1,1);"},
      {"(x^2 + y^2)^2 (y - 2x - 3) = 1", "2 3 (1,1);"},  // the two highest forms share a factor
      {"x (y - 2x - 3)^2 = 1", "2 3 (0,2);"},
      {"((y - x)^2 x^2 + 1)(y - x^2)", ""},  // the candidate y = x has no real arc
      {"(y - x)(x (y - x) - 1)", "1 0 (1,1)*;"},
      {"y^2 = 2x^2", "-1.41421 0 (0,0)*;1.41421 0 (0,0)*;"},
      {"2^400 (y^2 - 2x^2) = 1", "-1.41421 0 (1,1);1.41421 0 (1,1);"},
      {"(2^400 (y - x) x - 1)(y - x - 1)", "1 0 (1,1);1 1 (0,0)*;"},
      {"(y^2 - 2x^2)^2 = 8x^2 + 1", "-1.41421 -1 (1,1);-1.41421 1 (1,1);1.41421 -1 (1,1);1.41421 1 (1,1);"}};
  for (const auto& [text, expected] : known) {
    CAPTURE(text);
    CHECK(asymptotes_of(text) == expected);
  }
}

TEST_CASE("an asymptote, sheared and mirrored, is a vertical one", "[curve]") {
  test::Degenerate_curves source(test::seed());
  int seen = 0;
  for (int round = 0; round < test::rounds(60); ++round) {
    const P f = source.curve(3, 7);
    const int slope = source.between(-2, 2);
    INFO(to_string(f) << " with slope " << slope);
    std::vector<Asymptote> lines = Curve_analysis(test::compose(f, P::x(), P::y() - slope * P::x())).asymptotes();
    std::erase_if(lines, [&](const Asymptote& line) { return line.slope != slope; });
    auto line = lines.begin();
    for (const Event& event : Curve_analysis(test::compose(f, P::y(), P::x())).events()) {
      const Side_counts arcs{event.to_minus_infinity().left + event.to_minus_infinity().right,
                             event.to_plus_infinity().left + event.to_plus_infinity().right};
      if (arcs == Side_counts{} && !event.is_vertical_line()) continue;
      REQUIRE(line != lines.end());
      REQUIRE(
          (line->intercept == event.x() && line->arcs == arcs && line->is_part_of_curve == event.is_vertical_line()));
      ++line;
      ++seen;
    }
    REQUIRE(line == lines.end());
  }
  CHECK(seen > 10);
}
