#include "planarc/curve/detail/levels.hpp"

#include "support/test.hpp"

namespace {

std::vector<Singular_point> singular_points_of(const Curve_analysis<>& curve) {
  std::vector<Singular_point> points;
  for (const Event_point& p : curve.singular_points()) {
    points.push_back({Access::data(p.x()), Access::data(p.y()),
                      p.left_branches() + p.right_branches() + (p.event().is_vertical_line() ? 2 : 0)});
  }
  return points;
}

/// The horizontal lines, asymptotes and extreme points, from below; and how many fibers that lifted.
std::pair<std::string, std::uint64_t> level_features(const P& f) {
  const Curve_analysis curve(f);
  const std::vector<Singular_point> singular = singular_points_of(curve);
  Statistics statistics;
  const Options counting{.statistics = &statistics};
  const Call<> call(counting);
  std::ostringstream out;
  for (const Level& level : find_levels(Access::data(curve)->curve, singular).levels) {
    if (level.is_part_of_curve) out << "line " << wrap(level.y) << ';';
    if (level.is_asymptote) out << "asymptote " << wrap(level.y) << ';';
    for (const auto& [x, is_highest, number] : level.extremes) {
      out << (is_highest ? "high " : "low ") << wrap(number < 0 ? x : singular[number].x) << ' ' << wrap(level.y)
          << ';';
    }
  }
  return {out.str(), statistics.fast_lift_fibers + statistics.lift_fibers};
}

std::string level_features_by_mirror(const P& f) {
  std::ostringstream out;
  const Curve_analysis mirrored{P(transposed(f.rows()))};
  for (const Event& event : mirrored.events()) {
    if (event.is_vertical_line()) out << "line " << event.x() << ';';
    if (event.to_minus_infinity() != Side_counts{} || event.to_plus_infinity() != Side_counts{})
      out << "asymptote " << event.x() << ';';
    for (const Event_point& p : event.points()) {
      if (!event.is_vertical_line() && p.left_branches() + p.right_branches() == 2 && p.left_branches() != 1)
        out << (p.left_branches() == 2 ? "high " : "low ") << p.y() << ' ' << p.x() << ';';
    }
  }
  return out.str();
}

}  // namespace

TEST_CASE("levels that hold only crossings are not lifted", "[curve]") {
  using Result = std::pair<std::string, std::uint64_t>;
  CHECK(level_features(parse("(y - x)(y + x)(y - 2x - 3)")) == Result("", 0));
  CHECK(level_features(parse("(y - x)(y + x)(y - 2x)")) == Result("", 0));
  CHECK(level_features(parse("(x^2 + y^2 - 25)(3y - 4x)")) == Result("low 0 -5;high 0 5;", 2));
}

TEST_CASE("no extreme point hides beside a singular one, or in it", "[curve]") {
  const std::map<std::string, std::string> known{
      {"(y^2 - x^2)(y - (x - 5)^2)", "low 5 0;"},             // on the level of a crossing
      {"(y^2 - x^2)(y - 2x)(y + (x - 5)^2)", "high 5 0;"},    // and of a triple point
      {"(x^2 + y^2)(y - (x - 5)^2)", "low 5 0;"},             // and of an isolated point
      {"x^2 = y^3", "low 0 0;"},                              // a cusp
      {"(x^2 + y^2)(y + x^2)", "high 0 0;"},                  // a smooth branch through a singular point
      {"(x^2 + y^3)((x - 9)^2 - y^3)", "high 0 0;low 9 0;"},  // two cusps on one level
      {"y^2 = x^3", ""},                                      // a cusp that points sideways
      {"x (y - x^2)", ""},                                    // a vertical line through the lowest point
      {"y (y - x^2)(x y - 1)", "line 0;asymptote 0;"}};
  for (const auto& [text, features] : known) {
    CAPTURE(text);
    CHECK(level_features(parse(text)).first == features);
  }
}

TEST_CASE("levels agree with the analysis of the mirror image", "[curve]") {
  test::Degenerate_curves random(test::seed());
  for (const P& f : random.curves(test::rounds(12), 3, 6)) {
    CAPTURE(to_string(f));
    CHECK(level_features(f).first == level_features_by_mirror(f));
  }
}
