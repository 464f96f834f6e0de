// Arithmetic for the parser: sparse, rational, and refusing each step that would break a limit before taking it.
#pragma once

#include <cmath>
#include <cstdlib>
#include <map>

#include "planarc/number/detail/wide.hpp"
#include "planarc/polynomial/detail/power.hpp"
#include "planarc/read/detail/parsed.hpp"
#include "planarc/read/detail/source.hpp"
#include "planarc/read/detail/sum.hpp"

namespace planarc::detail {

/// Bounds on a polynomial: its degrees, the logarithm of its coefficients, and the number of its terms.
struct Polynomial_size {
  double x = 0;
  double y = 0;
  double total = 0;
  double bits = 0;
  double terms = 1;
};

/// Factors that wait to be multiplied, so that the whole is checked first and the work can be balanced.
struct Product {
  Term monomial{0, 0, 1};
  std::vector<Sum> factors{};  ///< of several terms each
  Polynomial_size shape{};     ///< of their product, if there are at least two
};

class Expander {
 public:
  Expander(const Source& source, const Limits& limits) : source_(source), limits_(limits) {}

  /// Errors point here.
  void move_to(std::size_t at) { at_ = at; }

  /// Requires: `text` is digits with an optional point and an optional exponent.
  mpq_class number(std::string_view text) const {
    const std::size_t mark = std::min(text.find_first_of("eE*"), text.size());
    std::string digits(text.substr(0, mark));
    int64 exponent = 0;
    if (mark < text.size())
      exponent = std::clamp<int64>(
          std::strtoll(std::string(text.substr(mark + (text[mark] == '*' ? 2 : 1))).c_str(), nullptr, 10),
          -(int64{1} << 40), int64{1} << 40);
    if (const std::size_t point = digits.find('.'); point != std::string::npos) {
      digits.erase(point, 1);
      exponent -= static_cast<int64>(digits.size() - point);
    }
    const std::size_t significant = digits.size() - std::min(digits.find_first_not_of('0'), digits.size());
    if (significant == 0) return 0;
    check_bits(std::log2(10.0) * static_cast<double>(std::max(
                                     static_cast<int64>(significant) - 1 + std::max(exponent, int64{0}), -exponent)));
    mpq_class value;
    mpz_set_str(value.get_num_mpz_t(), digits.c_str(), 10);
    if (exponent == 0) return value;
    mpz_ui_pow_ui(value.get_den_mpz_t(), 10, to_long(std::abs(exponent)));
    if (exponent > 0) value.get_num() *= std::exchange(value.get_den(), 1);
    value.canonicalize();
    return value;
  }

  void multiply(Product& product, Sum factor) {
    if (factor.size() > 1) return postpone(product, std::move(factor));
    Term& monomial = product.monomial;
    if (factor.size() == 0) {
      monomial.coefficient = 0;
      return;
    }
    const Term& term = factor.terms()[0];
    check_degree(monomial.x += term.x, monomial.y += term.y);
    if (term.coefficient == 1) return;
    check_bits(static_cast<double>(bits_of(monomial.coefficient) + bits_of(term.coefficient) - 2));
    monomial.coefficient *= term.coefficient;
  }

  Sum expand(Product product) {
    Term& monomial = product.monomial;
    if (monomial.coefficient == 0) return {};
    if (product.factors.empty()) return Sum(std::move(monomial));
    Sum sum;
    if (product.factors.size() == 1) {
      sum = std::move(product.factors[0]);
    } else {
      check_degree(product.shape.x + monomial.x, product.shape.y + monomial.y);
      charge(bytes_of(product.shape));
      sum = to_sum(balanced_product(product.factors));
    }
    sum.shift(monomial.x, monomial.y);
    check_degree(sum.degree_x(), sum.degree_y());
    if (monomial.coefficient == -1) {
      sum.negate();
    } else if (monomial.coefficient != 1) {
      const int64 bits = bits_of(monomial.coefficient);
      charge(static_cast<double>(sum.size()) * static_cast<double>(bits) / 8);
      sum.scale(monomial.coefficient,
                [&](const mpq_class& c) { check_bits(static_cast<double>(bits_of(c) + bits - 2)); });
    }
    return sum;
  }

  Sum power(Sum a, int64 exponent) {
    const auto k = static_cast<double>(exponent);
    if (a.size() > 1) a = to_sum(collect(a));
    if (a.size() == 0 || a.terms()[0].coefficient == 0) {
      if (exponent == 0) source_.fail(at_, "0^0 is not defined");
      return {};
    }
    if (exponent == 0) return Sum({0, 0, 1});
    if (a.size() == 1) return Sum(power(a.terms()[0], exponent));
    Scaled_polynomial p = collect(a);
    const Polynomial_size one = shape(p);
    Polynomial_size all{k * one.x, k * one.y, k * one.total, k * one.bits};
    // The number of monomials of degree k in the terms of the base.
    for (int i = 1; i < count(a) && all.terms < 1e18; ++i) all.terms *= (k + i) / i;
    check_shape(all);
    charge(bytes_of(all));
    mpz_pow_ui(p.denominator.get_mpz_t(), p.denominator.get_mpz_t(), to_long(exponent));
    return to_sum({detail::power(p.numerator, static_cast<int>(exponent)), std::move(p.denominator)});
  }

  /// Adds up like terms over the least common denominator.
  Scaled_polynomial collect(Sum& sum) {
    Scaled_polynomial p;
    for (const Term& term : sum.terms()) {
      if (term.coefficient.get_den() == 1) continue;
      p.denominator = lcm(p.denominator, term.coefficient.get_den());
      check_bits(log2_of(p.denominator));
    }
    charge(static_cast<double>(sum.size()) * log2_of(p.denominator) / 8);
    for (const Term& term : sum.terms()) {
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

  /// The terms ascend in y, then in x.
  static Sum to_sum(Scaled_polynomial p) {
    Sum sum;
    for (int j = 0; j < count(p.numerator); ++j) {
      poll();
      for (int i = 0; i < count(p.numerator[j]); ++i) {
        if (p.numerator[j][i] == 0) continue;
        Term term{i, j, {}};
        term.coefficient.get_num().swap(p.numerator[j][i]);
        term.coefficient.get_den() = p.denominator;
        if (p.denominator != 1) term.coefficient.canonicalize();
        sum.add(std::move(term));
      }
    }
    return sum;
  }

  /// Counts a polynomial that is kept, gaps and all, towards the expanded size.
  void keep(const Poly2& f) {
    for (const Poly& row : f) charge(static_cast<double>(sizeof(Poly) + row.size() * sizeof(mpz_class)));
  }

  /// The same for one whose coefficients have been counted only once.
  void keep_copy(const Poly2& f) {
    keep(f);
    charge(sizeof(Poly2) + static_cast<double>(term_count(f)) * static_cast<double>(bit_length(f)) / 8);
  }

  /// Whether the limit leaves room for f with all its gaps filled. A factor of a sparse polynomial may have none.
  bool has_room_for_factors(const Poly2& f) const {
    const Polynomial_size filled{1.0 * degree_x(f), 1.0 * degree(f), 1.0 * total_degree(f),
                                 static_cast<double>(bit_length(f)), 1e18};
    return bytes_ + bytes_of(filled) <= static_cast<double>(limits_.input_bytes);
  }

  [[noreturn]] void refuse_size() const {
    source_.refuse(at_, "the expanded input exceeds the limit of " + std::to_string(limits_.input_bytes) + " bytes");
  }

  void check_degree(double x, double y) const {
    if (std::max(x, y) > limits_.degree)
      source_.refuse(at_, "the degree exceeds the limit of " + std::to_string(limits_.degree));
  }

 private:
  Term power(Term term, int64 exponent) {
    const auto k = static_cast<double>(exponent);
    check_degree(k * term.x, k * term.y);
    term.x = static_cast<int>(term.x * exponent);
    term.y = static_cast<int>(term.y * exponent);
    if (term.coefficient == -1 && exponent % 2 == 0) term.coefficient = 1;
    if (abs(term.coefficient) == 1) return term;  // the exponent need not fit a long
    check_bits(k * std::max(log2_of(term.coefficient.get_num()), log2_of(term.coefficient.get_den())));
    for (mpz_ptr part : {term.coefficient.get_num_mpz_t(), term.coefficient.get_den_mpz_t()})
      mpz_pow_ui(part, part, to_long(exponent));
    charge(static_cast<double>(bits_of(term.coefficient)) / 8);
    return term;
  }

  /// A lone factor stays as it is, so that a large sum passes through many brackets in constant time.
  void postpone(Product& product, Sum factor) {
    product.factors.push_back(std::move(factor));
    const int n = count(product.factors);
    for (int i = n == 2 ? 0 : n - 1; n > 1 && i < n; ++i) {
      const Scaled_polynomial p = collect(product.factors[i]);
      if (p.numerator.empty()) product.monomial.coefficient = 0;
      if (product.monomial.coefficient == 0) return;
      const Polynomial_size s = shape(p);
      Polynomial_size& all = product.shape;
      all = {all.x + s.x, all.y + s.y, all.total + s.total, all.bits + s.bits, std::min(all.terms * s.terms, 1e18)};
      check_shape(all);
    }
  }

  /// Always multiplies the two smallest, so the work is a small multiple of that for the last step.
  Scaled_polynomial balanced_product(std::vector<Sum>& factors) {
    std::multimap<int64, Scaled_polynomial> by_size;
    const auto add = [&](Scaled_polynomial p) {
      const int64 size = term_count(p.numerator) * (64 + std::max(bit_length(p.numerator), bit_length(p.denominator)));
      by_size.emplace(size, std::move(p));
    };
    for (Sum& factor : factors) add(collect(factor));
    while (by_size.size() > 1) {
      const Scaled_polynomial p = std::move(by_size.extract(by_size.begin()).mapped());
      const Scaled_polynomial q = std::move(by_size.extract(by_size.begin()).mapped());
      add({detail::multiply(p.numerator, q.numerator), p.denominator * q.denominator});
    }
    return std::move(by_size.begin()->second);
  }

  static int64 bits_of(const mpq_class& a) { return std::max(bit_length(a.get_num()), bit_length(a.get_den())); }

  static double log2_of(const mpz_class& a) {
    auto exponent = to_long(0);
    const double mantissa = mpz_get_d_2exp(&exponent, a.get_mpz_t());
    return std::log2(std::abs(mantissa)) + static_cast<double>(exponent);
  }

  /// The sum of the absolute coefficients of a product is at most the product of those sums.
  static Polynomial_size shape(const Scaled_polynomial& p) {
    mpz_class norm;
    for (const Poly& row : p.numerator) {
      for (const mpz_class& c : row) add_to(norm, c, sgn(c) < 0 ? -1 : 1);
    }
    return {1.0 * degree_x(p.numerator), 1.0 * degree(p.numerator), 1.0 * total_degree(p.numerator),
            log2_of(std::max(norm, p.denominator)), static_cast<double>(term_count(p.numerator))};
  }

  static double bytes_of(const Polynomial_size& s) {
    return std::min({s.terms, (s.x + 1) * (s.y + 1), (s.total + 1) * (s.total + 2) / 2}) * (s.bits / 8 + sizeof(Term));
  }

  void check_bits(double log2) const {
    if (log2 >= static_cast<double>(limits_.coefficient_bits)) {
      source_.refuse(at_, "a coefficient exceeds the limit of " + std::to_string(limits_.coefficient_bits) + " bits");
    }
  }

  void check_shape(const Polynomial_size& s) const {
    check_degree(s.x, s.y);
    check_bits(s.bits);
    check_bytes(bytes_ + bytes_of(s));
  }

  void check_bytes(double bytes) const {
    if (bytes > static_cast<double>(limits_.input_bytes)) refuse_size();
  }

  void charge(double bytes) { check_bytes(bytes_ += bytes); }

  const Source& source_;
  const Limits& limits_;
  std::size_t at_ = 0;
  double bytes_ = 0;
};

}  // namespace planarc::detail
