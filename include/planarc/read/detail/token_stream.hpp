// Tokens with the variables resolved, and what to say about a word that is none.
#pragma once

#include "planarc/read/detail/heads.hpp"
#include "planarc/read/detail/source.hpp"

namespace planarc::detail {

class Token_stream {
 public:
  using Kind = Token::Kind;

  Token_stream(const Source& source, std::size_t start, Variables variables, std::size_t end = std::string::npos)
      : source_(source),
        lexer_(std::string_view(source.text).substr(0, end), start),
        variables_(std::move(variables)) {}

  const Source& source() const { return source_; }
  const Variables& variables() const { return variables_; }
  const Lexer& lexer() const { return lexer_; }
  const Token& token() const { return token_; }
  const Token& previous() const { return previous_; }
  Cursor cursor() const { return {source_.text, token_.at}; }
  std::string_view text(const Token& token) const { return cursor().text.substr(token.at, token.end - token.at); }
  bool is_in_tex() const { return lexer_.is_in_tex(); }

  /// Whether the token is a comma as in 1,5.
  bool is_between_digits() const {
    return text(token_) == "," && previous_.kind == Kind::number && previous_.end == token_.at &&
           is_digit(cursor().byte(1));
  }

  void advance(bool past_line_ends) {
    previous_ = token_;
    bool follows_gap = false;
    bool follows_line_end = false;
    for (token_ = lexer_.next(); past_line_ends && token_.ends_line(); token_ = lexer_.next()) {
      follows_gap = follows_gap || token_.kind == Kind::row_end || token_.follows_gap;
      follows_line_end = true;
    }
    token_.follows_gap = token_.follows_gap || follows_gap;
    token_.follows_line_end = follows_line_end;
    if (token_.kind != Kind::number && !token_.is_terminator()) resolve();
  }

  /// Makes the current token one of this kind that ends at `end`.
  void replace(Kind kind, std::size_t end) {
    token_.kind = kind;
    token_.end = end;
    lexer_.resume(end, kind);
  }

  [[noreturn]] void fail(const std::string& cause) const { source_.fail(token_.at, cause); }

  /// Fails if the token is invalid, or a word that is no variable.
  void check_known() const {
    if (token_.kind == Kind::word) fail(explain_word());
    if (token_.kind != Kind::invalid) return;
    if (token_.complaint != nullptr) fail(token_.complaint);
    const Character c = cursor().peek();
    if (c.code == '\\' && token_.end > token_.at + 1)
      fail("the command " + in_quotes(text(token_)) + " of TeX has no meaning in a polynomial equation");
    const bool is_visible = c.code > ' ' && (c.code < 0x7f || c.code > 0xa0);
    fail("the character " + (is_visible ? in_quotes(text(token_)) : "with code " + std::to_string(c.code)) +
         " has no meaning in a polynomial equation");
  }

  /// Looks at what follows the variable that is the current token.
  void check_variable() {
    const auto variable = static_cast<std::size_t>(token_.value);
    const std::string name(text(token_));
    Cursor after{source_.text, token_.end};
    const char32_t next = after.peek().code;
    if (is_digit(next) || next == '_' || (next >= U'₀' && next <= U'₉')) {
      if (!variables_.doubt.empty()) fail(variables_.doubt);
      if (!is_digit(next)) fail(explain_word());
      const std::string digits(after.run(is_digit, 9));
      fail(in_quotes(name + digits) + " is ambiguous: write " + name + "^" + digits + " for a power or " + digits +
           "*" + name + " for a product");
    }
    if (variables_.names[variable].index.empty() && !take_index(after).empty()) {
      if (!variables_.doubt.empty()) fail(variables_.doubt);
      if (!indexed_) indexed_ = Span{token_.at, after.at};
    } else if (const std::vector<Name> inside = take_bracketed_names(after);
               inside.size() == 1 && variables_.find(inside[0].shown) == 1 - token_.value) {
      if (!called_[variable]) called_[variable] = Span{token_.at, after.at};
    } else {
      note_plain_use(static_cast<int>(variable));
    }
  }

  void note_plain_use(int variable) { is_plain_[variable] = true; }

  /// x(1) and y(x) have been read as products. That stands, with a warning, only if the rest of the text supports it.
  void judge_products() const {
    const auto judge = [&](const std::optional<Span>& span, bool is_supported, const std::string& other_meaning) {
      if (!span) return;
      const std::string typed = in_quotes(source_.text.substr((*span)[0], (*span)[1] - (*span)[0]));
      if (!is_supported) source_.fail((*span)[0], typed + " is ambiguous: write * for a product, and " + other_meaning);
      source_.warn((*span)[0], typed + " is read as a product: write * to say so");
    };
    judge(indexed_, is_plain_[0] || is_plain_[1], "the variables as " + variables_.both());
    for (const int i : {0, 1}) judge(called_[i], is_plain_[i], variables_.names[i].shown + " alone for the variable");
  }

  void note_definition(const Name& name) {
    if (defined_.size() < 100) defined_.push_back(name.shown);
  }

 private:
  using Span = std::array<std::size_t, 2>;

  /// A word counts only if it is a row of variables, as in "xy".
  void resolve() {
    const Variables::Match found = variables_.match(source_.text, token_.at);
    if (found.variable < 0) return;
    if (token_.at >= checked_) {
      std::size_t end = found.end;
      for (Variables::Match next = found; next.variable >= 0; next = variables_.match(source_.text, end))
        end = next.end;
      if (is_letter(read_utf8(source_.text, end).code)) return;
      checked_ = end;
    }
    token_.value = found.variable;
    replace(Kind::variable, found.end);
  }

  std::string explain_word() const {
    Cursor after = cursor();
    Cursor whole = after;
    const Name name = Name::take(after);
    const std::string identifier(whole.identifier());
    const std::string word = in_quotes(whole.at > after.at ? identifier : name.shown);
    const std::string names = variables_.both();
    if (std::find(defined_.begin(), defined_.end(), identifier) != defined_.end())
      return word + " names an equation, and cannot be used in another: write it out, or leave this line out";
    if (whole.take(".") && is_among(identifier, "np numpy math sp sympy Math"))
      return "functions of " + word + " are not polynomials in " + names;
    if (is_among(name.stem, "sqrt Sqrt cbrt surd root")) return root_complaint;
    if (is_among(name.stem, "abs Abs")) return absolute_complaint;
    if (is_among(name.stem, "pi Pi PI")) return constant_complaint;
    const bool is_long = !Name{name.stem}.is_one_letter();
    whole = cursor();
    whole.identifier();
    if (is_long && (is_known_function(name.stem) || whole.byte() == '(' || whole.byte() == '[') &&
        (variables_.doubt.empty() || name.index.empty()))
      return in_quotes(identifier) + " is a function or a command, and only polynomials in " + names +
             " and their quotients are allowed";
    if (variables_.names[1].stem.empty())
      return word + " is not the parameter, which is " + names + ": write a number in its place";
    if (!variables_.doubt.empty() && (!is_long || !name.index.empty())) return variables_.doubt;
    if (!is_long && whole.at <= after.at)
      return word + " is not a variable: the variables are " + names + ". Write a number in place of a parameter" +
             (name.stem == "t" ? ", or a parametric curve as x = t, y = t^2 for 0 <= t <= 1" : "");
    const std::size_t line = source_.text.rfind('\n', token_.at) + 1;
    const bool is_formula = source_.text.find_first_of("=^*+", line) < source_.text.find('\n', line);
    return word + " is not a polynomial in " + names +
           (is_formula ? ": write a number in place of a parameter, and declare other variables, as in f(a, b) = ... "
                         "or " +
                             variables_option()
                       : "; a title or comment must start with #");
  }

  const Source& source_;
  Lexer lexer_;
  Variables variables_;
  Token token_;
  Token previous_;
  std::size_t checked_ = 0;  // the end of the word that is known to be a row of variables
  std::array<bool, 2> is_plain_{};
  std::optional<Span> indexed_;
  std::array<std::optional<Span>, 2> called_;
  std::vector<std::string> defined_;
};

}  // namespace planarc::detail
