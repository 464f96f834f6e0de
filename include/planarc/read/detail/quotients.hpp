// The parser's rational functions. A polynomial is one without a denominator, and pays nothing for the others.
#pragma once

#include <set>
#include <span>

#include "planarc/backend/detail/elimination.hpp"
#include "planarc/read/detail/expansion.hpp"

namespace planarc::detail {

/// numerator / (x^x y^y rest), perhaps not in lowest terms.
struct Quotient {
  Sum numerator{};
  int x = 0;
  int y = 0;
  Poly2 rest{};  ///< empty for 1; else without integer content, with a positive leading coefficient

  bool is_polynomial() const { return x == 0 && y == 0 && rest.empty(); }
};

struct Quotient_product {
  Product numerators{};
  int x = 0;
  int y = 0;
  std::vector<Sum> rests{};
};

/// Terms over the same denominator are added at once, and the others wait, so that the work can be balanced.
struct Quotient_sum {
  Quotient over_monomial{};
  std::map<Poly2, Quotient> by_rest{};  ///< whose own `rest` is empty
};

struct Lowest_terms {
  Scaled_polynomial numerator;
  Poly2 denominator{};  ///< empty for 1
};

class Quotient_arithmetic {
 public:
  /// Without `allows_quotients`, only constants may divide.
  Quotient_arithmetic(const Source& source, Expander& expander, bool allows_quotients)
      : source_(source), expander_(expander), allows_quotients_(allows_quotients) {}

  /// Polynomials that vanish exactly where some divisor so far does; the list then starts anew.
  std::vector<Poly2> take_divisors() {
    std::vector<Poly2> divisors(divisors_.begin(), divisors_.end());
    divisors_.clear();
    return divisors;
  }

  Quotient reciprocal(Quotient q, std::size_t at, const char* cause = "division by a variable") {
    expander_.move_to(at);
    Quotient result;
    if (q.numerator.size() > 1) q.numerator = Expander::to_sum(expander_.collect(q.numerator));
    if (q.numerator.size() == 0 || q.numerator.terms()[0].coefficient == 0) source_.fail(at, "division by zero");
    mpq_class scale = q.numerator.terms().back().coefficient;
    if (q.numerator.size() == 1) {
      result.x = q.numerator.terms()[0].x;
      result.y = q.numerator.terms()[0].y;
      if (result.x > 0) divisors_.insert(Poly2{Poly{0, 1}});
      if (result.y > 0) divisors_.insert(Poly2{Poly(), Poly{mpz_class(1)}});
    } else {
      result.rest = without_integer_content(expander_.collect(q.numerator).numerator);
      scale /= result.rest.back().back();  // the terms ascend, so both are leading coefficients
      expander_.keep(result.rest);
      divisors_.insert(result.rest);
    }
    if (!allows_quotients_ && !result.is_polynomial())
      source_.fail(at, std::string(cause) + " does not give a polynomial: parse_equations reads quotients");
    result.numerator = Sum({q.x, q.y, 1 / scale});
    if (!q.rest.empty()) result.numerator = times(std::move(result.numerator), std::move(q.rest));
    return result;
  }

  /// Requires: the exponent is not negative.
  Quotient power(Quotient q, int64 exponent) {
    expander_.check_degree(static_cast<double>(exponent) * q.x, static_cast<double>(exponent) * q.y);
    Quotient result{expander_.power(std::move(q.numerator), exponent), static_cast<int>(q.x * exponent),
                    static_cast<int>(q.y * exponent)};
    if (!q.rest.empty() && exponent > 0)
      result.rest = to_rest(expander_.power(Expander::to_sum({std::move(q.rest)}), exponent));
    return result;
  }

  void multiply(Quotient_product& product, Quotient factor) {
    expander_.multiply(product.numerators, std::move(factor.numerator));
    if (factor.is_polynomial()) return;
    expander_.check_degree(product.x += factor.x, product.y += factor.y);
    if (!factor.rest.empty()) product.rests.push_back(Expander::to_sum({std::move(factor.rest)}));
  }

  Quotient expand(Quotient_product product) {
    Quotient result{expander_.expand(std::move(product.numerators)), product.x, product.y};
    if (product.rests.empty()) return result;
    Product rests;
    for (Sum& rest : product.rests) expander_.multiply(rests, std::move(rest));
    result.rest = to_rest(expander_.expand(std::move(rests)));
    return result;
  }

  Quotient divide(Quotient a, Quotient b, std::size_t at) {
    Quotient_product product;
    multiply(product, reciprocal(std::move(b), at));
    multiply(product, std::move(a));
    return expand(std::move(product));
  }

  void add(Quotient_sum& sum, Quotient term) {
    Quotient& alike = term.rest.empty() ? sum.over_monomial : sum.by_rest[std::exchange(term.rest, {})];
    add_numerators(alike, std::move(term));
  }

  /// Over the least common multiple of the rests.
  Quotient total(Quotient_sum sum) {
    if (sum.by_rest.empty()) return std::move(sum.over_monomial);
    std::vector<Quotient> parts;
    for (auto& [rest, part] : sum.by_rest) parts.emplace_back(std::move(part)).rest = rest;
    add_into_first(parts);
    sum.over_monomial.numerator = times(std::move(sum.over_monomial.numerator), parts[0].rest);
    add_numerators(parts[0], std::move(sum.over_monomial));
    return std::move(parts[0]);
  }

  Lowest_terms lowest_terms(Quotient q) {
    Lowest_terms result{expander_.collect(q.numerator)};
    Poly2& top = result.numerator.numerator;
    expander_.keep(top);
    if (q.is_polynomial() || top.empty()) return result;
    int common_x = q.x;
    for (const Poly& row : top) common_x = row.empty() ? common_x : std::min(common_x, valuation(row));
    for (Poly& row : top) row.erase(row.begin(), row.begin() + std::min(common_x, count(row)));
    int common_y = 0;
    while (common_y < q.y && top[common_y].empty()) ++common_y;
    top.erase(top.begin(), top.begin() + common_y);
    Sum bottom({q.x - common_x, q.y - common_y, 1});
    if (!q.rest.empty()) {
      cancel(top, q.rest);
      bottom = times(std::move(bottom), std::move(q.rest));
    }
    result.denominator = to_rest(std::move(bottom));
    if (is_constant(result.denominator)) result.denominator.clear();
    return result;
  }

 private:
  Sum times(Sum a, Poly2 b) {
    Product product;
    expander_.multiply(product, std::move(a));
    expander_.multiply(product, Expander::to_sum({std::move(b)}));
    return expander_.expand(std::move(product));
  }

  Poly2 to_rest(Sum sum) {
    Poly2 rest = expander_.collect(sum).numerator;
    expander_.keep(rest);
    return rest;
  }

  /// As if both had the rest of `a`.
  void add_numerators(Quotient& a, Quotient b) {
    if (a.x != b.x || a.y != b.y) {
      const int x = std::max(a.x, b.x);
      const int y = std::max(a.y, b.y);
      for (Quotient* q : {&a, &b}) {
        if (q->numerator.size() > 0) q->numerator.shift(x - q->x, y - q->y);
        expander_.check_degree(q->numerator.degree_x(), q->numerator.degree_y());
      }
      a.x = x;
      a.y = y;
    }
    a.numerator.add(std::move(b.numerator));
  }

  /// Divides both by their gcd. What is left can be far larger than they were, as (x^n - 1) / (x - 1) is. Finding a
  /// common factor that involves y takes as much room.
  void cancel(Poly2& f, Poly2& g) {
    const bool has_room = expander_.has_room_for_factors(f) && expander_.has_room_for_factors(g);
    if (!has_room && degree(f) > 0 && degree(g) > 0 && !Fingerprint(f).proves_coprime(Fingerprint(g)))
      expander_.refuse_size();
    const Poly2 common = gcd(f, g);
    if (is_constant(common)) return;
    if (!has_room) expander_.refuse_size();
    for (Poly2* p : {&f, &g}) expander_.keep_copy(*p = detail::divide(*p, common));
  }

  void add_unlike(Quotient& a, Quotient b) {
    Poly2 only_a = a.rest;
    Poly2 only_b = std::move(b.rest);
    cancel(only_a, only_b);
    a.rest = to_rest(times(Expander::to_sum({std::move(a.rest)}), only_b));
    a.numerator = times(std::move(a.numerator), std::move(only_b));
    b.numerator = times(std::move(b.numerator), std::move(only_a));
    add_numerators(a, {std::move(b.numerator), b.x, b.y});
  }

  /// By halves, so the work is balanced, and too high a degree shows before the later parts are touched.
  void add_into_first(std::span<Quotient> parts) {
    if (parts.size() < 2) return;
    const std::size_t half = parts.size() / 2;
    add_into_first(parts.first(half));
    add_into_first(parts.subspan(half));
    add_unlike(parts[0], std::move(parts[half]));
  }

  const Source& source_;
  Expander& expander_;
  bool allows_quotients_;
  std::set<Poly2> divisors_;
};

}  // namespace planarc::detail
