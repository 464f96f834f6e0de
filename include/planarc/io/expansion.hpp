// Arithmetic for the parser: sparse, rational, and refusing each step that would break a limit before taking it.
#pragma once

#include <cmath>

#include "planarc/io/source.hpp"
#include "planarc/polynomial/bivariate.hpp"

namespace planarc::detail {

struct Term {
  int x = 0;
  int y = 0;
  mpq_class coefficient;
};

/// In any order, and perhaps with like terms.
using Sum = std::vector<Term>;

/// An integer polynomial over a positive denominator.
struct Scaled_polynomial {
  Poly2 numerator;
  mpz_class denominator = 1;
};

class Expander {
 public:
  Expander(const Source& source, const Limits& limits) : source_(source), limits_(limits) {}

  /// Errors point here.
  void move_to(std::size_t at) { at_ = at; }

  /// Requires: `text` is digits with an optional point and an optional exponent.
  mpq_class number(std::string_view text) const {
    const std::size_t mark = std::min(text.find_first_of("eE"), text.size());
    std::string digits(text.substr(0, mark));
    long exponent = 0;
    if (mark < text.size())
      exponent =
          std::clamp(std::strtol(std::string(text.substr(mark + 1)).c_str(), nullptr, 10), -(1L << 40), 1L << 40);
    if (const std::size_t point = digits.find('.'); point != std::string::npos) {
      digits.erase(point, 1);
      exponent -= static_cast<long>(digits.size() - point);
    }
    const std::size_t significant = digits.size() - std::min(digits.find_first_not_of('0'), digits.size());
    if (significant == 0) return 0;
    check_bits(std::log2(10.0) *
               static_cast<double>(std::max(static_cast<long>(significant) - 1 + std::max(exponent, 0L), -exponent)));
    mpq_class value;
    mpz_set_str(value.get_num_mpz_t(), digits.c_str(), 10);
    if (exponent == 0) return value;
    mpz_ui_pow_ui(value.get_den_mpz_t(), 10, std::abs(exponent));
    if (exponent > 0) value.get_num() *= std::exchange(value.get_den(), 1);
    value.canonicalize();
    return value;
  }

  Sum multiply(Sum a, Sum b) {
    if (a.size() < b.size()) a.swap(b);
    if (b.empty()) return {};
    if (b.size() == 1) {
      if (a.size() > 1) charge(static_cast<double>(a.size()) * static_cast<double>(bits_of(b[0].coefficient)) / 8);
      for (Term& term : a) {
        check_degree(term.x + b[0].x, term.y + b[0].y);
        check_bits(static_cast<double>(bits_of(term.coefficient) + bits_of(b[0].coefficient) - 2));
        term.x += b[0].x;
        term.y += b[0].y;
        if (b[0].coefficient != 1) term.coefficient *= b[0].coefficient;
      }
      return a;
    }
    const Scaled_polynomial p = collect(a);
    const Scaled_polynomial q = collect(b);
    if (p.numerator.empty() || q.numerator.empty()) return {};
    check_size(shape(p) + shape(q), static_cast<double>(term_count(p.numerator) * term_count(q.numerator)));
    return to_sum({detail::multiply(p.numerator, q.numerator), p.denominator * q.denominator});
  }

  Sum power(Sum a, long exponent) {
    const auto k = static_cast<double>(exponent);
    if (a.size() > 1) a = to_sum(collect(a));
    if (a.empty() || a[0].coefficient == 0) {
      if (exponent == 0) source_.fail(at_, "0^0 is not defined");
      return {};
    }
    if (exponent == 0) return {{0, 0, 1}};
    if (a.size() == 1) {
      Term& term = a[0];
      check_degree(k * term.x, k * term.y);
      check_bits(k * std::max(log2_of(term.coefficient.get_num()), log2_of(term.coefficient.get_den())));
      term.x = static_cast<int>(term.x * exponent);
      term.y = static_cast<int>(term.y * exponent);
      if (term.coefficient == 1) return a;
      for (mpz_ptr part : {term.coefficient.get_num_mpz_t(), term.coefficient.get_den_mpz_t()})
        mpz_pow_ui(part, part, exponent);
      charge(static_cast<double>(bits_of(term.coefficient)) / 8);
      return a;
    }
    const Scaled_polynomial base = collect(a);
    const Shape one = shape(base);
    double terms = 1;  // the number of monomials of degree k in the terms of the base
    for (int i = 1; i < count(a) && terms < 1e18; ++i) terms *= (k + i) / i;
    check_size({k * one.x, k * one.y, k * one.total, k * one.bits}, terms);
    Scaled_polynomial result{{{1}}};
    for (int bit = static_cast<int>(std::bit_width(static_cast<unsigned long>(exponent))) - 1; bit >= 0; --bit) {
      result.numerator = detail::multiply(result.numerator, result.numerator);
      if ((exponent >> bit & 1) != 0) result.numerator = detail::multiply(result.numerator, base.numerator);
    }
    mpz_pow_ui(result.denominator.get_mpz_t(), base.denominator.get_mpz_t(), exponent);
    return to_sum(result);
  }

  /// Adds up like terms over the least common denominator.
  Scaled_polynomial collect(const Sum& sum) {
    Scaled_polynomial p;
    for (const Term& term : sum) {
      if (term.coefficient.get_den() == 1) continue;
      p.denominator = lcm(p.denominator, term.coefficient.get_den());
      check_bits(log2_of(p.denominator));
    }
    charge(static_cast<double>(sum.size()) * log2_of(p.denominator) / 8);
    for (const Term& term : sum) {
      poll();
      if (count(p.numerator) <= term.y) p.numerator.resize(term.y + 1);
      Poly& row = p.numerator[term.y];
      if (count(row) <= term.x) row.resize(term.x + 1);
      if (p.denominator == 1) {
        row[term.x] += term.coefficient.get_num();
      } else {
        add_product(row[term.x], term.coefficient.get_num(), mpz_class(p.denominator / term.coefficient.get_den()));
      }
    }
    for (Poly& row : p.numerator) trim(row);
    trim(p.numerator);
    check_bits(static_cast<double>(bit_length(p.numerator) - 1));
    return p;
  }

  /// Counts a polynomial that is kept, gaps and all, towards the expanded size.
  void keep(const Poly2& f) {
    for (const Poly& row : f) charge(static_cast<double>(sizeof(Poly) + row.size() * sizeof(mpz_class)));
  }

  void check_degree(double x, double y) const {
    if (std::max(x, y) > limits_.degree)
      source_.refuse(at_, "the degree exceeds the limit of " + std::to_string(limits_.degree));
  }

 private:
  struct Shape {
    double x, y, total, bits;
    Shape operator+(const Shape& b) const { return {x + b.x, y + b.y, total + b.total, bits + b.bits}; }
  };

  static long bits_of(const mpq_class& a) { return std::max(bit_length(a.get_num()), bit_length(a.get_den())); }

  static double log2_of(const mpz_class& a) {
    long exponent = 0;
    const double mantissa = mpz_get_d_2exp(&exponent, a.get_mpz_t());
    return std::log2(std::abs(mantissa)) + static_cast<double>(exponent);
  }

  /// The sum of the absolute coefficients of a product is at most the product of those sums.
  static Shape shape(const Scaled_polynomial& p) {
    mpz_class norm;
    for (const Poly& row : p.numerator) {
      for (const mpz_class& c : row) add_to(norm, c, sgn(c) < 0 ? -1 : 1);
    }
    return {1.0 * degree_x(p.numerator), 1.0 * degree(p.numerator), 1.0 * total_degree(p.numerator),
            log2_of(std::max(norm, p.denominator))};
  }

  static Sum to_sum(const Scaled_polynomial& p) {
    Sum sum;
    for (int j = 0; j < count(p.numerator); ++j) {
      for (int i = 0; i < count(p.numerator[j]); ++i) {
        if (p.numerator[j][i] == 0) continue;
        sum.push_back({i, j, mpq_class(p.numerator[j][i], p.denominator)});
        if (p.denominator != 1) sum.back().coefficient.canonicalize();
      }
    }
    return sum;
  }

  void check_bits(double log2) const {
    if (log2 >= static_cast<double>(limits_.coefficient_bits)) {
      source_.refuse(at_, "a coefficient exceeds the limit of " + std::to_string(limits_.coefficient_bits) + " bits");
    }
  }

  void check_size(const Shape& s, double terms) {
    check_degree(s.x, s.y);
    check_bits(s.bits);
    charge(std::min({terms, (s.x + 1) * (s.y + 1), (s.total + 1) * (s.total + 2) / 2}) * (s.bits / 8 + sizeof(Term)));
  }

  void charge(double bytes) {
    bytes_ += bytes;
    if (bytes_ > static_cast<double>(limits_.input_bytes)) {
      source_.refuse(at_, "the expanded input exceeds the limit of " + std::to_string(limits_.input_bytes) + " bytes");
    }
  }

  const Source& source_;
  const Limits& limits_;
  std::size_t at_ = 0;
  double bytes_ = 0;
};

}  // namespace planarc::detail
