// Polynomials as text that the parser reads back.
#pragma once

#include <ostream>
#include <string>

#include "planarc/polynomial/polynomial.hpp"

namespace planarc {
namespace detail {

inline std::string to_text(const Poly2& f, std::string_view x = "x", std::string_view y = "y") {
  std::string text;
  for (int j = degree(f); j >= 0; --j) {
    for (int i = degree(f[j]); i >= 0; --i) {
      const mpz_class& c = f[j][i];
      if (c == 0) continue;
      if (!text.empty()) text += c < 0 ? " - " : " + ";
      if (text.empty() && c < 0) text += '-';
      std::string term = abs(c) != 1 || i + j == 0 ? mpz_class(abs(c)).get_str() : "";
      for (const auto& [name, exponent] : {std::pair{x, i}, std::pair{y, j}}) {
        if (exponent == 0) continue;
        if (!term.empty()) term += '*';
        term += name;
        if (exponent > 1) term.append("^").append(std::to_string(exponent));
      }
      text += term;
    }
  }
  return text.empty() ? "0" : text;
}

}  // namespace detail

/// Expanded, by falling powers of y and then of x.
template <Integer_like Integer>
std::string to_string(const Polynomial_2<Integer>& f) {
  const std::string numerator = detail::to_text(detail::to_poly2(f));
  const mpz_class denominator = detail::to_mpz(f.denominator());
  return denominator == 1 ? numerator : "(" + numerator + ")/" + denominator.get_str();
}

template <Integer_like Integer>
std::ostream& operator<<(std::ostream& out, const Polynomial_2<Integer>& f) {
  return out << to_string(f);
}

}  // namespace planarc
