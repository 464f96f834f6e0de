// The reports for people.
#pragma once

#include <cstdio>

#include "inputs.hpp"
#include "planarc/curve/detail/analysis.hpp"
#include "planarc/curve/detail/levels.hpp"
#include "planarc/draw/detail/coordinates.hpp"
#include "planarc/roots/detail/rational_roots.hpp"
#include "results.hpp"

namespace planarc::tool {

inline std::string counted(std::size_t n, const std::string& one, const std::string& many = "") {
  return std::to_string(n) + " " + (n == 1 ? one : many.empty() ? one + "s" : many);
}

class Summary {
 public:
  Summary(const Inputs& inputs, int digits) : inputs_(inputs), digits_(digits) {}

  std::string analysis(int number, const Analyzed_curve& analyzed) const {
    const auto components = analyzed.curve.components();
    const auto bounded = static_cast<std::size_t>(std::ranges::count_if(components, &Component::is_bounded));
    std::string text = "Curve " + std::to_string(number + 1) + ": " + inputs_.label(number) + "\n";
    if (components.empty()) return text + "  no real points\n";
    text += "  " + counted(components.size(), "component") + ": " + std::to_string(bounded) + " bounded, " +
            std::to_string(components.size() - bounded) + " unbounded\n";
    const detail::Curve& curve = detail::Access::data(analyzed.curve)->curve;
    std::vector<detail::Singular_point> points;
    for (const Event_point& p : analyzed.singular) {
      points.push_back({detail::Access::data(p.x()), detail::Access::data(p.y()),
                        p.left_branches() + p.right_branches() + (p.event().is_vertical_line() ? 2 : 0)});
    }
    const detail::Levels levels = detail::find_levels(curve, points);
    std::vector<detail::Real> critical;
    for (const detail::Event_line& event : curve.events()) {
      if (event.part >= 0) critical.push_back(event.x);
    }
    rationals_.introduce(critical);
    rationals_.introduce(levels.critical);

    const std::vector<std::string> places = singular_places(points, levels);
    std::vector<std::string> singular;
    std::vector<std::string> isolated;
    for (int i = 0; i < detail::count(points); ++i) {
      const int ends = points[i].half_branches;
      (ends == 0 ? isolated : singular)
          .push_back(places[i] + (ends == 0 ? "" : "  " + counted(ends, "half-branch", "half-branches")));
    }
    Features features;
    add_vertical_features(analyzed, places, features);
    add_horizontal_features(levels, places, features);
    add_oblique_lines(analyzed.curve, features);
    return text + (analyzed.singular.empty() ? "  no singular points\n" : "") + section("singular point", singular) +
           section("isolated point", isolated) + section("extreme point", features.extremes) +
           section("vertical line", features.lines[0]) + section("horizontal line", features.lines[1]) +
           section("oblique line", features.lines[2]) + section("vertical asymptote", features.asymptotes[0]) +
           section("horizontal asymptote", features.asymptotes[1]) +
           section("oblique asymptote", features.asymptotes[2]);
  }

  std::string window(int number, const Window_analysis<Tool_kernel>& part, const Box& box) const {
    std::vector<std::string> singular;
    std::vector<std::string> border;
    std::vector<std::string> lines;
    // Where the curve runs along the bottom or the top, only the corners and the singular points stand out.
    const detail::Poly2 mirrored = detail::transposed(inputs_.polynomials[number].rows());
    const auto runs_along = [&](const Algebraic_real& y) {
      return detail::substitute_x(mirrored, detail::as_rational(detail::Access::data(y)).value()).empty();
    };
    const std::array is_along{runs_along(box.y_min), runs_along(box.y_max)};
    for (const Window_event& event : part.events()) {
      if (event.is_vertical_line) lines.push_back(equation(0, event.x));
      const bool is_side = event.x == box.x_min || event.x == box.x_max;
      for (const Window_event::Point& p : event.points) {
        if (p.is_singular) singular.push_back(point(value(event.x), value(p.y)));
        const auto meets = [&](const Algebraic_real& y, bool is_part) {
          return (p.is_singular || !is_part) && p.y == y;
        };
        if (is_side || meets(box.y_min, is_along[0]) || meets(box.y_max, is_along[1]))
          border.push_back(point(value(event.x), value(p.y)));
      }
    }
    return "Curve " + std::to_string(number + 1) + ": " + inputs_.label(number) + "\n  " +
           counted(part.component_count(), "component") + " in the window\n" + section("singular point", singular) +
           section("border point", border) + section("vertical line", lines);
  }

  std::string solutions(const std::vector<Algebraic_point>& points) const {
    std::string text = points.empty() ? "no real solutions\n" : counted(points.size(), "real solution") + "\n";
    for (const Algebraic_point& p : points) text += "  " + equation(0, p.x()) + ", " + equation(1, p.y()) + "\n";
    return text;
  }

  static std::string arrangement(const Map& map) {
    std::string text = "Arrangement of " + counted(map.curve_count(), "curve") + "\n  " +
                       counted(map.vertices().size(), "vertex", "vertices");
    const char* separator = ": ";
    for (const auto& [degree, vertices] : degree_counts(map)) {
      text += std::exchange(separator, ", ") + std::to_string(vertices) +
              (degree == 0 ? " isolated" : " of degree " + std::to_string(degree));
    }
    return text + "\n  " + counted(map.edges().size(), "edge") + "\n  " + counted(map.faces().size(), "face") + ", " +
           std::to_string(map.unbounded_faces().size()) + " unbounded\n";
  }

  static std::string combination(const Combination& result, bool is_clipped) {
    constexpr std::size_t longest_path = 300;
    const Shape& shape = result.shape;
    if (shape.is_empty()) return "Empty shape\n";
    std::string text = (shape.is_bounded() ? "Shape of " : "Unbounded shape of ") +
                       counted(shape.component_count(), "component") + " with " + counted(shape.hole_count(), "hole") +
                       "\n";
    if (result.area) {
      std::array<char, 32> digits{};
      std::snprintf(digits.data(), digits.size(), "%.12g", *result.area);
      text.append("  area ").append(std::isnormal(*result.area) ? digits.data() : "beyond the range of doubles") +=
          '\n';
    }
    if (!result.path) return text + "  --window gives the outline of a part\n";
    text += "  outline of " + counted(result.pieces, "piece") + (is_clipped ? " in the window" : "");
    return text + (result.path->empty() || result.path->size() > longest_path ? "" : ": " + *result.path) + "\n";
  }

 private:
  struct Features {
    std::vector<std::string> extremes;
    std::array<std::vector<std::string>, 3> lines;  // vertical, horizontal, oblique
    std::array<std::vector<std::string>, 3> asymptotes;
  };

  /// The y of a singular point is that of a level, and as such it has a polynomial.
  std::vector<std::string> singular_places(const std::vector<detail::Singular_point>& points,
                                           const detail::Levels& levels) const {
    std::vector<std::string> places(points.size());
    for (const detail::Level& level : levels.levels) {
      const std::string y = level.singular.empty() ? "" : value(detail::wrap(level.y));
      for (const int i : level.singular) places[i] = point(value(detail::wrap(points[i].x)), y);
    }
    return places;
  }

  void add_vertical_features(const Analyzed_curve& analyzed, const std::vector<std::string>& places,
                             Features& features) const {
    const detail::Poly2& f = detail::Access::data(analyzed.curve)->curve.f();
    detail::Rational_ordinates ordinates(f, detail::derivative_y(f), rationals_);
    auto place = places.begin();
    for (const Event& event : analyzed.curve.events()) {
      if (event.is_vertical_line()) features.lines[0].push_back(equation(0, event.x()));
      if (event.to_minus_infinity() != Side_counts{} || event.to_plus_infinity() != Side_counts{}) {
        features.asymptotes[0].push_back(equation(0, event.x()));
      }
      for (const Event_point& p : event.points()) {
        const std::string* known = analyzed.is_singular(p) ? &*place++ : nullptr;
        if (event.is_vertical_line() || p.left_branches() + p.right_branches() != 2 || p.left_branches() == 1) continue;
        features.extremes.push_back(
            (known != nullptr ? *known : point(value(p.x()), ordinate(p.x(), p.y(), ordinates))) +
            (p.left_branches() == 0 ? "  leftmost" : "  rightmost"));
      }
    }
  }

  void add_horizontal_features(const detail::Levels& levels, const std::vector<std::string>& places,
                               Features& features) const {
    const detail::Poly2& f = levels.mirrored->exact();
    detail::Rational_ordinates abscissas(f, detail::derivative_y(f), rationals_);
    for (const detail::Level& level : levels.levels) {
      const Algebraic_real y = detail::wrap(level.y);
      if (level.is_part_of_curve) features.lines[1].push_back(equation(1, y));
      if (level.is_asymptote) features.asymptotes[1].push_back(equation(1, y));
      for (const auto& [x, is_highest, singular] : level.extremes) {
        features.extremes.push_back(
            (singular >= 0 ? places[singular] : point(ordinate(y, detail::wrap(x), abscissas), value(y))) +
            (is_highest ? "  highest" : "  lowest"));
      }
    }
  }

  std::string ordinate(const Algebraic_real& x, const Algebraic_real& y, detail::Rational_ordinates& ordinates) const {
    return value(y, ordinates.value(detail::Access::data(x), detail::Access::data(y)));
  }

  void add_oblique_lines(const Curve_analysis<Tool_kernel>& curve, Features& features) const {
    for (const Asymptote& line : curve.asymptotes(detail::options())) {
      if (line.slope.sign() == 0) continue;
      const std::string text = line_equation(line.slope, line.intercept);
      if (line.is_part_of_curve) features.lines[2].push_back(text);
      if (line.arcs != Side_counts{}) features.asymptotes[2].push_back(text);
    }
  }

  static std::string section(const std::string& title, const std::vector<std::string>& entries) {
    std::string text = entries.empty() ? "" : "  " + counted(entries.size(), title) + "\n";
    for (const std::string& entry : entries) text += "    " + entry + "\n";
    return text;
  }

  /// It always has a point or an exponent, which tells it from an exact number.
  std::string decimal(const Algebraic_real& a) const {
    const std::string text = a.to_decimal(digits_ > 0 ? digits_ : 6);
    return text.find_first_of(".e") == std::string::npos ? text + "." : text;
  }

  std::string value(const Algebraic_real& a, const std::optional<mpq_class>& exact) const {
    if (!exact) return decimal(a);
    return exact->get_str() + (digits_ > 0 && exact->get_den() != 1 ? " = " + a.to_decimal(digits_) : "");
  }
  std::string value(const Algebraic_real& a) const { return value(a, rationals_.value(detail::Access::data(a))); }

  std::string line_equation(const Algebraic_real& slope, const Algebraic_real& intercept) const {
    std::array<std::string, 2> exact;
    std::array<std::string, 2> rounded;
    for (int i = 0; i < 2; ++i) {
      const Algebraic_real& a = i == 0 ? slope : intercept;
      const std::optional<mpq_class> fraction = rationals_.value(detail::Access::data(a));
      exact[i] = fraction ? fraction->get_str() : decimal(a);
      rounded[i] = fraction && fraction->get_den() != 1 ? decimal(a) : exact[i];
    }
    const auto side = [&](const std::array<std::string, 2>& numbers) {
      const auto& [m, b] = numbers;
      std::string text = " = " + (m == "1" ? "" : m == "-1" ? "-" : m + " ") + inputs_.variables[0];
      return b == "0" ? text : text.append(b[0] == '-' ? " - " : " + ").append(b, b[0] == '-' ? 1 : 0);
    };
    return inputs_.variables[1] + side(exact) + (digits_ > 0 && rounded != exact ? side(rounded) : "");
  }

  static std::string point(const std::string& x, const std::string& y) {
    return std::string("(").append(x) + ", " + y + ")";
  }
  std::string equation(int axis, const Algebraic_real& a) const { return inputs_.variables[axis] + " = " + value(a); }

  const Inputs& inputs_;
  int digits_;
  mutable detail::Rational_finder rationals_;  // so each thread needs its own summary
};

inline std::string statistics_text(const Statistics& s, double seconds) {
  std::string text;
  const auto row = [&](std::string name, const std::string& value) {
    name.resize(44, ' ');
    text += name + value + "\n";
  };
  const auto time = [&](const char* name, double nanoseconds) {
    row(name, detail::shortest_text(std::round(nanoseconds / 1e3) / 1e3) + " ms");
  };
  for (const auto& [name, counter] : detail::phases) time(name, static_cast<double>(s.*counter));
  time("total (wall clock)", seconds * 1e9);
  row("critical fibers decided by Fast_lift",
      std::to_string(s.fast_lift_fibers) + " (" + std::to_string(s.rational_fibers) + " over a rational x)");
  row("critical fibers decided by Lift", std::to_string(s.lift_fibers));
  row("fibers of systems decided by a gcd", std::to_string(s.gcd_fibers));
  row("fibers of systems decided by one projection", std::to_string(s.gap_fibers));
  row("fibers of systems decided by both", std::to_string(s.bisolve_fibers));
  return text;
}

}  // namespace planarc::tool
