// Reading text, and writing pictures.
#include "bindings.hpp"
#include "planarc/draw/svg.hpp"
#include "planarc/read/detail/figure_making.hpp"
#include "planarc/read/parse.hpp"
#include "planarc/read/parse_figures.hpp"
#include "planarc/read/parse_path.hpp"
#include "planarc/read/svg_file.hpp"
#include "planarc/system/solve.hpp"

PLANARC_AS_TUPLE(Plot_options, &T::window, &T::width, &T::height, &T::fill_faces, &T::graph, &T::labels, &T::variables,
                 &T::y_downwards);

namespace planarc::python {
namespace {

using Names = std::pair<std::string, std::string>;

Parse_options syntax_with(const Names& names) { return {.variables = {names.first, names.second}}; }

auto read_equations(std::string_view text, const Names& names, const Call& call) {
  Equation_list<> list =
      call.run([&](const Options& options) { return parse_equations(text, syntax_with(names), options); });
  std::vector<std::pair<Polynomial, std::vector<Polynomial>>> quotients;
  for (Equation<>& each : list.equations)
    quotients.emplace_back(std::move(each.polynomial), std::move(each.denominators));
  return std::tuple(std::move(quotients), Names(list.variables[0], list.variables[1]), std::move(list.warnings));
}

/// The names are empty if the text has only paths.
auto read_figures(std::string_view text, const Names& names, const Call& call) {
  return call.run([&](const Options& options) {
    detail::Reading reading = detail::read_text(text, syntax_with(names), detail::Wanted::figures, options);
    std::vector<Figure> figures;
    Names found;
    for (const detail::Read_figure& read : reading.texts[0].figures) {
      figures.push_back(detail::to_figure(read, options));
      if (!std::holds_alternative<Path>(read.value)) found = {reading.variables[0], reading.variables[1]};
    }
    return std::tuple(std::move(figures), std::move(found), std::move(reading.warnings));
  });
}

/// The variables of texts that are read together, as the inputs of the command are.
Names shared_names(const std::vector<std::string>& texts, const Call& call) {
  std::vector<detail::Input_text> inputs;
  inputs.reserve(texts.size());
  for (const std::string& text : texts) inputs.push_back({"<input>", text});
  const detail::Reading reading = call.run(
      [&](const Options& options) { return detail::read_texts(inputs, {}, detail::Wanted::figures, options); });
  return {reading.variables[0], reading.variables[1]};
}

// The short way for the commonest input: texts that each by themselves are in x and y, without error or warning.
// Reading and computing then share one release of the GIL. For any other input the answer is None.
using Texts = std::vector<std::string>;

std::optional<Texts> texts_in(nb::handle sources) {
  Texts texts;
  const bool is_sequence = nb::isinstance<nb::list>(sources) || nb::isinstance<nb::tuple>(sources);
  if (!(is_sequence ? nb::try_cast(sources, texts) : nb::try_cast(sources, texts.emplace_back()))) return std::nullopt;
  return texts;
}

template <class Reading>
bool is_plain(const Reading& reading) {
  return reading.warnings.empty() && reading.variables[0] == "x" && reading.variables[1] == "y";
}

std::optional<std::vector<Algebraic_point>> solve_texts(nb::handle sources, const Call& call) {
  const std::optional<Texts> texts = texts_in(sources);
  if (!texts) return std::nullopt;
  return call.run([&](const Options& options) -> std::optional<std::vector<Algebraic_point>> {
    Equation_list<> all;
    try {
      for (const std::string& text : *texts) {
        Equation_list<> list = parse_equations(text, {}, options);
        if (!is_plain(list)) return std::nullopt;
        for (Equation<>& equation : list.equations) all.equations.push_back(std::move(equation));
      }
    } catch (const Parse_error&) {
      return std::nullopt;
    }
    return solve(all, options);
  });
}

std::optional<Arrangement<>> arrange_texts(nb::handle sources, const Call& call) {
  const std::optional<Texts> texts = texts_in(sources);
  if (!texts) return std::nullopt;
  return call.run([&](const Options& options) -> std::optional<Arrangement<>> {
    std::vector<Figure> figures;
    try {
      for (const std::string& text : *texts) {
        const detail::Reading reading = detail::read_text(text, {}, detail::Wanted::figures, options);
        if (!is_plain(reading)) return std::nullopt;
        for (const detail::Read_figure& read : reading.texts[0].figures)
          figures.push_back(detail::to_figure(read, options));
      }
    } catch (const Parse_error&) {
      return std::nullopt;
    }
    return Arrangement<>(figures, options);
  });
}

auto read_svg_file(const nb::bytes& content, const Call& call) {
  const std::string_view bytes(content.c_str(), content.size());
  Svg_file file = call.run([&](const Options& options) { return read_svg(bytes, "<input>", options); });
  std::vector<std::tuple<Path, bool, bool>> elements;
  for (Svg_file::Element& each : file.elements)
    elements.emplace_back(std::move(each.path), each.fill_rule == Fill_rule::even_odd, each.is_filled);
  return std::pair(std::move(elements), std::move(file.warnings));
}

template <class Subject>
std::string picture_of(const Subject& subject, const Plot_options& style, const Call& call) {
  return call.run([&](const Options& options) { return to_svg(subject, style, options); });
}

}  // namespace

void bind_text(nb::module_& m) {
  m.def("parse_equations", read_equations);
  m.def("solve_texts", solve_texts, nb::arg().none(), nb::arg());
  m.def("arrange_texts", arrange_texts, nb::arg().none(), nb::arg());
  m.def("parse_path", [](std::string_view text, const Call& call) {
    return call.run([&](const Options& options) { return parse_path(text, "<input>", options); });
  });
  m.def("parse_figures", read_figures);
  m.def("shared_names", shared_names);
  m.def("parse_shape", [](std::string_view text, bool even_odd, const Names& names, const Call& call) {
    const Fill_rule rule = even_odd ? Fill_rule::even_odd : Fill_rule::nonzero;
    return call.run([&](const Options& options) { return parse_shape(text, rule, syntax_with(names), options); });
  });
  m.def("read_svg", read_svg_file);
  m.def("draw_arrangement", picture_of<Arrangement<>>);
  m.def("draw_figures", picture_of<std::vector<Figure>>);
}

}  // namespace planarc::python
