// Which two names are the variables of some texts that are read together, and in which order.
#pragma once

#include <tuple>

#include "planarc/read/detail/survey.hpp"

namespace planarc::detail {

inline Variables variables_named(const Name_pair& names) {
  const bool is_usual = names[0].is_x_or_y() && names[1].is_x_or_y() && names[0].is_one_letter() &&
                        names[1].is_one_letter() && (names[0].stem[0] ^ names[1].stem[0]) == 1;
  return {names, is_usual};
}

inline std::string explain_names(const std::vector<Name>& names) {
  const std::string first = names[0].shown;
  const bool may_be_power = Name{names[0].stem}.is_x_or_y() && first == names[0].stem + names[0].index;
  const std::string power = may_be_power ? "write " + names[0].stem + "^" + names[0].index + " for a power, " : "";
  const std::string product = names[0].is_bracketed() ? "write * for a product, " : "";
  if (names.size() == 1) {
    return in_quotes(first) + " is the only name, and a curve has two variables: " + power + product +
           "use x or y, or name both " + variables_option();
  }
  if (names.size() == 2) {
    return in_quotes(first) + " is ambiguous: " + power + product + "use one stem with two indices, or name both " +
           variables_option(" '" + first + "," + names[1].shown + "'");
  }
  return "a plane curve has two variables, but there are more names, among them " + first + ", " + names[1].shown +
         " and " + names[2].shown + ": write a number in place of each parameter";
}

/// The pair that the first header or definition gives; else x and y if either occurs alone; else the two other names,
/// ascending. Failing all that it is x and y, with a doubt for the reader to report at the first other name.
inline Variables choose_variables(const std::vector<Survey>& surveys) {
  Names_in_use used;
  std::optional<Name_pair> graph;
  for (const Survey& survey : surveys) {
    if (survey.declared) return variables_named(*survey.declared);
    used.add(survey.used);
    if (!graph) graph = survey.graph;
  }
  std::vector<Name> names = used.others();
  const auto is_in_graph = [&](const Name& name) { return name == (*graph)[0] || name == (*graph)[1]; };
  if (graph && std::all_of(names.begin(), names.end(), is_in_graph) &&
      std::all_of(used.x_or_y.begin(), used.x_or_y.end(), is_in_graph))
    return variables_named(*graph);
  if (!used.x_or_y.empty()) {
    const bool has_small =
        std::any_of(used.x_or_y.begin(), used.x_or_y.end(), [](const Name& n) { return n.stem[0] > 'Z'; });
    return has_small ? Variables() : variables_named({Name::of("X"), Name::of("Y")});
  }
  if (names.empty() || std::any_of(names.begin(), names.end(), [](const Name& n) { return n.is_x_or_y(); })) return {};
  const bool are_letters = names.size() == 2 && names[0].index.empty() && names[1].index.empty();
  const bool have_one_stem =
      names.size() == 2 && names[0].stem == names[1].stem && !names[0].index.empty() && !names[1].index.empty();
  if (!are_letters && !have_one_stem) return {.doubt = explain_names(names)};
  const auto key = [](const Name& n) {
    const char32_t letter = read_utf8(n.stem, 0).code;
    return std::tuple(letter < 0x80 ? letter | 0x20 : letter, letter, n.index.size(), n.index);
  };
  if (key(names[1]) < key(names[0])) std::swap(names[0], names[1]);
  return {{names[0], names[1]}, false};
}

/// The variables of one text among several. A text with a pair of its own is matched with the others by name if the
/// names are the same, and else by position.
inline Variables variables_of(const Source& source, const Survey& survey, const Variables& common) {
  const auto place = [&](const Name& name) { return common.find(name.shown); };
  const std::vector<Name>& usual = survey.used.x_or_y;
  if (!survey.declared && std::all_of(usual.begin(), usual.end(), [&](const Name& n) { return place(n) >= 0; }))
    return common;
  Variables own = survey.declared ? variables_named(*survey.declared) : Variables();
  if (place(own.names[0]) >= 0 && place(own.names[1]) >= 0) return common;
  if (place(own.names[0]) == 1 || place(own.names[1]) == 0) {
    source.fail(0, "this input is in " + own.both() + " and another in " + common.both() +
                       ", so one name would be both coordinates: use the same two names in all inputs");
  }
  source.warn(0, "this input is in " + own.both() + ", which are taken for the " + common.both() + " of another");
  return own;
}

}  // namespace planarc::detail
