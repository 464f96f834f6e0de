// Names such as u, x1, x_1 and x(1), and the two among them that are the variables.
#pragma once

#include <array>
#include <optional>

#include "planarc/read/detail/cursor.hpp"

namespace planarc::detail {

/// Takes 1, _1, __1, _{1}, _(1), ₁, (1), [1], [[1]] or {1}. Returns its digits, or nothing and stays.
inline std::string take_index(Cursor& cursor) {
  constexpr std::size_t longest = 9;
  Cursor ahead = cursor;
  std::string digits;
  for (Character c = ahead.peek(); c.code >= U'₀' && c.code <= U'₉' && digits.size() <= longest; c = ahead.peek()) {
    digits += static_cast<char>('0' + c.code - U'₀');
    ahead.at += c.length;
  }
  if (digits.empty()) {
    if (!ahead.take("__")) ahead.take("_");
    const std::string_view closing = ahead.accept_bracket('(')   ? ")"
                                     : ahead.accept("[[")        ? "]]"
                                     : ahead.accept_bracket('[') ? "]"
                                     : ahead.accept("{")         ? "}"
                                                                 : "";
    if (!closing.empty()) ahead.skip_blanks();
    digits = ahead.run(is_digit, longest + 1);
    if (!std::all_of(closing.begin(), closing.end(), [&](char c) { return ahead.accept_bracket(c); })) return {};
  }
  if (digits.empty() || digits.size() > longest) return {};
  cursor = ahead;
  return digits;
}

struct Name {
  std::string stem;
  std::string index{};  ///< empty if it has none
  std::string shown{};

  /// Letters, and any index.
  static Name take(Cursor& cursor) {
    const std::size_t start = cursor.at;
    Name name{std::string(cursor.letters())};
    name.index = take_index(cursor);
    const std::string_view typed = cursor.text.substr(start, cursor.at - start);
    const auto has = [&](std::string_view part) { return typed.find(part) != std::string_view::npos; };
    name.shown = has("_{") || has("_(") ? name.stem + "_" + name.index
                 : has("(")             ? name.stem + "(" + name.index + ")"
                                        : std::string(typed);
    return name;
  }

  /// One that a header or an option gives whole.
  static Name of(const std::string& text) {
    Cursor cursor{text};
    const Name name = take(cursor);
    return cursor.at == text.size() && !name.stem.empty() ? name : Name{text, "", text};
  }

  bool is_bracketed() const { return shown.find_first_of("([{") != std::string::npos; }
  bool is_one_letter() const { return index.empty() && read_utf8(stem, 0).length == static_cast<int>(stem.size()); }
  bool is_x_or_y() const {
    return index.empty() && !stem.empty() && stem.find_first_not_of("xyXY") == std::string::npos;
  }
  bool operator==(const Name& other) const { return stem == other.stem && index == other.index; }
};

/// Names that are never a product of variables, nor the name of a graph.
inline bool is_known_function(std::string_view word) {
  std::string lower(word);
  for (char& c : lower) c = c >= 'A' && c <= 'Z' ? static_cast<char>(c | 0x20) : c;
  if (lower.starts_with("arc")) lower.erase(0, 3);
  return is_among(
      lower,
      "sin cos tan cot sec csc sinh cosh tanh coth sech csch asin acos atan acot asinh acosh atanh sinc exp "
      "ln lg log sqrt cbrt root surd abs sign sgn floor ceil ceiling round min max mod gcd pow erf gamma "
      "zeta re im arg norm det diff eq");
}

/// For messages, which the callers of the library and of Python read too.
inline std::string variables_option(const std::string& example = "") {
  return "in the option 'variables' (for the command, --variables" + example + ")";
}

struct Variables {
  std::array<Name, 2> names{Name::of("x"), Name::of("y")};  ///< the second is empty for a parameter
  bool any_case = true;                                     ///< X and Y are x and y
  std::string doubt{};  ///< why the names in the text give no two variables, if they do not

  struct Match {
    int variable = -1;
    std::size_t end = 0;
  };

  /// The variable whose name starts here, the longer if both do.
  Match match(std::string_view text, std::size_t at) const {
    Match found;
    if (at >= text.size()) return found;
    for (const int i : {0, 1}) {
      const Name& name = names[i];
      if (name.stem.empty()) continue;
      if (any_case) {
        if ((text[at] | 0x20) == (name.stem[0] | 0x20)) return {i, at + 1};
        continue;
      }
      Cursor cursor{text, at};
      if (!cursor.take(name.stem) || (!name.index.empty() && take_index(cursor) != name.index)) continue;
      if (cursor.at > found.end) found = {i, cursor.at};
    }
    return found;
  }

  /// Which variable the whole word is, or -1.
  int find(std::string_view word) const {
    const Match found = match(word, 0);
    return found.end == word.size() ? found.variable : -1;
  }

  std::string both() const {
    return names[1].stem.empty() ? names[0].shown : names[0].shown + " and " + names[1].shown;
  }
};

}  // namespace planarc::detail
