// The tokens of a formula, and the symbols that spell them.
#pragma once

#include <array>
#include <vector>

#include "planarc/core/config.hpp"
#include "planarc/read/detail/cursor.hpp"

namespace planarc::detail {

enum class Comparison { equal, less, less_or_equal, greater, greater_or_equal };

struct Token {
  enum class Kind {
    end,
    line_end,
    row_end,      ///< of TeX
    separator,    ///< ;
    comma,        ///< or a colon
    conjunction,  ///< with the value 1 if it is spelled "for"
    disjunction,
    comparison,
    times,
    over,
    power,
    plus,
    minus,
    negation,
    open,
    fraction,  ///< of TeX
    close,
    number,
    superscript,
    word,      ///< only its first character, since the variables decide where it ends
    variable,  ///< a word, once they have
    invalid
  };

  Kind kind = Kind::end;
  std::size_t start = 0;  ///< before `at` if the token has a prefix, such as \left
  std::size_t at = 0;
  std::size_t end = 0;
  int64 value = 0;                  ///< which variable, bracket or `Comparison`, or the superscript
  const char* complaint = nullptr;  ///< why it is invalid, unless it is just an unknown character
  bool follows_gap = false;         ///< what stands before it belongs to another formula, or may
  bool follows_line_end = false;

  bool is_terminator() const { return kind <= Kind::comma; }
  bool ends_line() const { return kind == Kind::line_end || kind == Kind::row_end; }
  bool ends_operand() const { return kind >= Kind::close; }
};

inline constexpr const char* root_complaint =
    "a root is not a polynomial: write y = sqrt(x) as y^2 = x and y >= 0 (without the inequality where whole curves "
    "are wanted), and a constant as a fraction or a decimal";
inline constexpr const char* absolute_complaint =
    "an absolute value is not a polynomial: write y = abs(x) as y^2 = x^2 and y >= 0";
inline constexpr const char* constant_complaint =
    "coefficients must be rational: write a fraction or a decimal in place of this constant";
inline constexpr const char* unequal_complaint =
    "'not equal' defines no curve: write = for the curve that it leaves out";

/// Some spellings of one token, which single spaces separate.
struct Symbol {
  std::string_view spellings;
  Token::Kind kind;
  int64 value = 0;
  const char* complaint = nullptr;
};

/// A spelling comes before those with which it starts.
inline const auto& symbols() {
  using enum Token::Kind;
  const auto compares = [](std::string_view spellings, Comparison how) {
    return Symbol{spellings, comparison, static_cast<int64>(how)};
  };
  static const std::array table{
      Symbol{"---", invalid, 0,
             "a row of dashes is no sign: write a fraction on one line as (a)/(b), and start a rule with #"},
      Symbol{"-> →", invalid, 0,
             "an arrow has a meaning only in a definition, as in f := (x, y) -> x^2 - y: write = for an equation"},
      Symbol{"... … ⋯ \\cdots \\ldots \\dots", invalid, 0, "dots stand for terms that must be written out"},
      Symbol{"+/- ± ∓ \\pm \\mp", invalid, 0, "a double sign stands for two equations: write both, or square it away"},
      Symbol{"+ .+", plus},
      Symbol{"- .- − – ‐ ‑", minus},
      Symbol{"^ ** .^ ˆ", power},
      Symbol{"* .* · × ⋅ ∙ ∗ \\cdot \\times \\ast", times},
      Symbol{"//", over, 1},
      Symbol{"/ ./ ÷ ∕ ⁄ \\div", over},
      Symbol{"(", open, '('},
      Symbol{")", close, '('},
      Symbol{"[", open, '['},
      Symbol{"]", close, '['},
      Symbol{"{ \\{", open, '{'},
      Symbol{"} \\}", close, '{'},
      Symbol{"!= ~= <> ≠ \\neq \\ne", invalid, 0, unequal_complaint},
      Symbol{":=", invalid, 0,
             "':=' must follow a new name at the start of a statement, as in f := x^2 - y: write = for an equation"},
      compares("== .== =", Comparison::equal),
      compares("<= ≤ ⩽ \\leqslant \\leq \\le", Comparison::less_or_equal),
      compares(">= ≥ ⩾ \\geqslant \\geq \\ge", Comparison::greater_or_equal),
      compares("< \\lt", Comparison::less),
      compares("> \\gt", Comparison::greater),
      Symbol{"\n \u2028 \u2029", line_end},
      Symbol{"\\\\", row_end},
      Symbol{";", separator},
      Symbol{", :", comma},
      Symbol{"&& & ∧ \\land \\wedge", conjunction},
      Symbol{"|| ∨ \\lor \\vee", disjunction},
      Symbol{"! ¬ \\lnot \\neg", negation},
      Symbol{"\\frac \\dfrac \\tfrac \\cfrac", fraction},
      Symbol{"√ ∛ \\sqrt", invalid, 0, root_complaint},
      Symbol{"| \\lvert \\vert", invalid, 0, absolute_complaint},
      Symbol{"π \\pi %pi %e %i", invalid, 0, constant_complaint}};
  return table;
}

/// Null if none starts here.
inline const Symbol* take_symbol(Cursor& cursor) {
  struct Spelling {
    std::string_view text;
    const Symbol* symbol;
  };
  static const auto by_first_byte = [] {
    std::array<std::vector<Spelling>, 256> lists;
    for (const Symbol& symbol : symbols()) {
      for (Cursor list{symbol.spellings}; list.at < list.text.size(); ++list.at) {
        const char32_t first = list.byte();
        lists[first].push_back({list.run([](char32_t c) { return c != ' '; }), &symbol});
      }
    }
    return lists;
  }();
  for (const auto& [text, symbol] : by_first_byte[cursor.byte()]) {
    // \cdotx is taken for \cdot x, but \left is not \le.
    const char32_t next = cursor.byte(text.size());
    const bool goes_on =
        text[0] == '\\' && is_letter(text.back()) && is_letter(next) && (next | 0x20) != 'x' && (next | 0x20) != 'y';
    if (!goes_on && cursor.take(text)) return symbol;
  }
  return nullptr;
}

}  // namespace planarc::detail
