// The INPUT arguments, read as what the command takes.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "arguments.hpp"
#include "planarc/read/detail/figure_making.hpp"
#include "planarc/solve/box.hpp"

namespace planarc::tool {

/// Attributes of the root of an SVG file, each perhaps empty.
struct Svg_frame {
  std::string view_box;
  std::string width;
  std::string height;
};

class Inputs {
 public:
  std::vector<Polynomial_2<>> polynomials;  ///< for analyze and solve
  std::vector<detail::Poly2> denominators;  ///< of all those equations
  std::array<std::string, 2> variables;
  std::vector<Svg_frame> frames;  ///< of the SVG files
  bool is_y_downwards = false;    ///< there is an SVG file, or nothing but path data

  /// Prints any warnings.
  explicit Inputs(const Arguments& arguments);

  /// For arrange and plot, once. The curves of all inputs are numbered in this order. Unless it `keeps_equations`, a
  /// `description` is then as typed.
  std::vector<Figure> take_figures(const Options& options, bool keeps_equations = true);

  /// For combine, once: what each input fills.
  std::vector<detail::Filling> take_fillings(Fill_rule rule);

  /// A polynomial expanded, in the input's own variables; anything else as typed; an element of SVG by its number.
  std::string description(int curve) const;

  /// As typed, with any name, and short.
  std::string label(int curve) const;

  /// Of the first curves.
  std::vector<std::string> labels(int curves) const;

 private:
  struct Input {
    std::string svg_name;  ///< empty for text
    std::string decoded;
    std::vector<detail::Read_figure> figures;
    int first = 0;  ///< the number of its first curve
  };

  void add_svg(const std::string& name, std::string_view bytes, detail::Wanted wanted, const Options& options);
  void add_equations(std::vector<detail::Read_equation> equations, Input& input);
  const Input& input_of(int curve) const;

  std::vector<Input> inputs_;
};

void warn(const std::string& doubt);

/// Each bound is any constant that the parser knows, such as 1/3 or 1+1e-9.
Box read_window(const std::string& text);

}  // namespace planarc::tool
