#include "inputs.hpp"

#include <cstdio>
#include <deque>

#include "planarc/draw/detail/labels.hpp"
#include "planarc/polynomial/text.hpp"
#include "planarc/read/parse.hpp"
#include "planarc/read/svg_file.hpp"
#include "process.hpp"

namespace planarc::tool {
namespace {

using detail::Wanted;

std::vector<std::string> split_at_commas(const std::string& text) {
  std::vector<std::string> parts(1);
  for (const char c : text) {
    if (c == ',') {
      parts.emplace_back();
    } else if (c != ' ') {
      parts.back() += c;
    }
  }
  return parts;
}

Wanted wanted_by(const std::string& command) {
  if (command == "combine") return Wanted::fillings;
  return command == "arrange" || command == "plot" ? Wanted::figures : Wanted::equations;
}

void print_warnings(const std::vector<std::string>& warnings) {
  for (const std::string& warning : warnings) std::fprintf(stderr, "planarc: %s\n", warning.c_str());
}

/// What a message about wrong syntax in an argument starts with.
std::string preface_for(const std::string& argument, Wanted wanted) {
  if (argument == "+" || argument == "=") return "put each equation in quotes, or the shell cuts it at its spaces:\n";
  if (argument.find_first_of("=<>^") != std::string::npos) return "";
  return "there is no file '" + detail::abbreviated(argument, 80) + "', and as " +
         (wanted == Wanted::fillings ? "a region or a path" : "an equation") + " it has an error:\n";
}

bool is_path(const detail::Read_figure& figure) { return std::holds_alternative<Path>(figure.value); }

}  // namespace

Inputs::Inputs(const Arguments& arguments) {
  if (!arguments.variables.empty()) {
    const std::vector<std::string> names = split_at_commas(arguments.variables);
    if (names.size() != 2 || names[0].empty()) throw Input_error("--variables needs two names, as in --variables u,v");
    variables = {names[0], names[1]};
  }
  const Wanted wanted = wanted_by(arguments.command);
  std::deque<std::string> files;
  std::vector<detail::Input_text> texts;
  for (const std::string& argument : arguments.inputs) {
    std::optional<std::string> bytes = read_file(argument, arguments.options.limits.input_bytes);
    const std::string name = !bytes ? "<argument>" : argument == "-" ? "<stdin>" : argument;
    const std::string& content = bytes ? *bytes : argument;
    if (wanted != Wanted::equations && (is_svg(content) || content.starts_with("\x1f\x8b"))) {
      add_svg(name, content, wanted, arguments.options);
      continue;
    }
    inputs_.emplace_back();
    if (bytes) {
      texts.push_back({name, files.emplace_back(std::move(*bytes))});
    } else {
      texts.push_back({name, argument, preface_for(argument, wanted)});
    }
  }
  detail::Reading reading = detail::read_texts(texts, variables, wanted, arguments.options);
  print_warnings(reading.warnings);
  variables = reading.variables;
  auto text = reading.texts.begin();
  int curves = 0;
  bool has_only_paths = true;
  for (Input& input : inputs_) {
    if (input.svg_name.empty()) {
      input.decoded = std::move(text->decoded);
      input.figures = std::move(text->figures);
      add_equations(std::move(text++->equations), input);
    }
    input.first = std::exchange(curves, curves + detail::count(input.figures));
    has_only_paths = has_only_paths && std::ranges::all_of(input.figures, [&](const detail::Read_figure& figure) {
                       return is_path(figure) && (figure.end == 0 || (input.decoded[figure.begin] | 0x20) == 'm');
                     });
  }
  is_y_downwards = has_only_paths || !frames.empty();
}

void Inputs::add_svg(const std::string& name, std::string_view bytes, Wanted wanted, const Options& options) {
  Svg_file file = read_svg(bytes, name, options);
  print_warnings(file.warnings);
  frames.push_back({file.view_box, file.width, file.height});
  Input& input = inputs_.emplace_back();
  input.svg_name = detail::abbreviated(name, 80);
  for (Svg_file::Element& element : file.elements) {
    if (!element.is_filled && wanted == Wanted::fillings) continue;
    detail::Read_figure& figure = input.figures.emplace_back();
    figure.value.emplace<Path>(std::move(element.path));
    figure.fill_rule = element.fill_rule;
  }
  if (input.figures.empty())
    warn(input.svg_name + (file.elements.empty() ? " has no shapes" : " has only shapes that are not filled"));
}

/// The figures keep only their places.
void Inputs::add_equations(std::vector<detail::Read_equation> equations, Input& input) {
  for (detail::Read_equation& equation : equations) {
    polynomials.push_back(detail::to_polynomial<mpz_class>(std::move(equation.polynomial)));
    denominators.insert(denominators.end(), equation.denominators.begin(), equation.denominators.end());
    input.figures.push_back({{}, equation.begin, equation.end});
  }
}

std::vector<Figure> Inputs::take_figures(const Options& options, bool keeps_equations) {
  std::vector<Figure> figures;
  figures.reserve(inputs_.back().first + inputs_.back().figures.size());
  for (Input& input : inputs_) {
    for (detail::Read_figure& read : input.figures) {
      figures.push_back(detail::to_figure(read, options));
      if (is_path(read) || !keeps_equations) read.value = Path();  // frees the memory
    }
  }
  return figures;
}

std::vector<detail::Filling> Inputs::take_fillings(Fill_rule rule) {
  std::vector<detail::Filling> fillings;
  fillings.reserve(inputs_.size());
  for (Input& input : inputs_) fillings.emplace_back().add(std::move(input.figures), rule);
  return fillings;
}

const Inputs::Input& Inputs::input_of(int curve) const {
  return *std::prev(std::ranges::upper_bound(inputs_, curve, {}, &Input::first));
}

std::string Inputs::description(int curve) const {
  const auto expanded = [&](const detail::Poly2& f, const mpz_class& denominator) {
    const std::string numerator = detail::to_text(f, variables[0], variables[1]);
    return denominator == 1 ? numerator : std::string("(").append(numerator) + ")/" + denominator.get_str();
  };
  if (!polynomials.empty()) return expanded(polynomials[curve].rows(), polynomials[curve].denominator());
  const Input& input = input_of(curve);
  if (!input.svg_name.empty()) return input.svg_name + ", shape " + std::to_string(curve - input.first + 1);
  const detail::Read_figure& figure = input.figures[curve - input.first];
  if (const auto* read = std::get_if<detail::Scaled_polynomial>(&figure.value)) {
    const Polynomial_2<> f = detail::to_polynomial<mpz_class>(*read);
    return expanded(f.rows(), f.denominator());
  }
  return input.decoded.substr(figure.begin, figure.end - figure.begin);
}

std::string Inputs::label(int curve) const {
  constexpr std::size_t longest = 100;
  const Input& input = input_of(curve);
  const detail::Read_figure& figure = input.figures[curve - input.first];
  if (figure.begin == figure.end) return detail::abbreviated_formula(description(curve), longest);
  return detail::abbreviated_formula(std::string_view(input.decoded).substr(figure.begin, figure.end - figure.begin),
                                     longest);
}

std::vector<std::string> Inputs::labels(int curves) const {
  std::vector<std::string> all;
  all.reserve(curves);
  for (int curve = 0; curve < curves; ++curve) all.push_back(label(curve));
  return all;
}

void warn(const std::string& doubt) {
  clear_progress_bar();
  std::fprintf(stderr, "planarc: warning: %s\n", doubt.c_str());
}

Box read_window(const std::string& text) {
  const std::vector<std::string> parts = split_at_commas(text);
  if (parts.size() != 4) throw Input_error("--window needs four numbers: XMIN,XMAX,YMIN,YMAX");
  std::vector<Algebraic_real> bounds;
  for (const std::string& part : parts) {
    const mpq_class value = detail::read_constant({"--window", part});
    bounds.emplace_back(Fraction<>{value.get_num(), value.get_den()});
  }
  if (bounds[0] >= bounds[1] || bounds[2] >= bounds[3]) throw Input_error("--window needs XMIN < XMAX and YMIN < YMAX");
  return {bounds[0], bounds[1], bounds[2], bounds[3]};
}

}  // namespace planarc::tool
