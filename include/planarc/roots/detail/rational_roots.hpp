// Which of many algebraic numbers are rational, however long their denominators.
#pragma once

#include <map>

#include "planarc/roots/detail/approximation.hpp"
#include "planarc/roots/detail/real_roots.hpp"

namespace planarc::detail {

/// Divides p by its rational roots, and returns them in no order. Requires: `roots` are all its real roots, each simple
/// and with a polynomial.
PLANARC_DOOR
std::vector<mpq_class> remove_rational_roots(Poly& p, std::vector<Real> roots) {
  std::vector<mpq_class> found;
  const auto keep = [&](const std::optional<mpq_class>& value) {
    poll();
    if (!value) return false;
    found.push_back(*value);
    p = divide(p, Poly{-value->get_num(), value->get_den()});
    return true;
  };
  // Once the rational roots are divided out, the sieve spares the others their long refinement. Brackets arrive with
  // the bits of the first round.
  if (std::erase_if(roots, [&](const Real& root) { return keep(small_rational(root, 30)); }) > 0 &&
      !may_have_rational_root(p, quick_sieve_primes))
    return found;
  if (roots.empty() || !may_have_rational_root(p)) return found;
  if (std::erase_if(roots, [&](const Real& root) { return keep(small_rational(root)); }) > 0 &&
      !may_have_rational_root(p))
    return found;
  for (const Real& root : roots) {
    if (keep(rational_by_refinement(root)) && !may_have_rational_root(p)) break;
  }
  return found;
}
PLANARC_COMPILED(roots, std::vector<mpq_class> remove_rational_roots<>(Poly&, std::vector<Real>));

/// In no order. Requires: p is not zero.
PLANARC_DOOR
std::vector<mpq_class> rational_roots(Poly p) {
  std::vector<mpq_class> found;
  for (Factor& factor : square_free_factors(std::move(p))) {
    if (!may_have_rational_root(factor.base)) continue;
    std::vector<Real> roots = simple_roots(std::make_shared<Poly>(factor.base));
    for (mpq_class& value : remove_rational_roots(factor.base, std::move(roots))) found.push_back(std::move(value));
  }
  return found;
}
PLANARC_COMPILED(roots, std::vector<mpq_class> rational_roots<>(Poly));

inline std::optional<mpq_class> find_among(const std::vector<mpq_class>& values, const Real& a) {
  for (const mpq_class& value : values) {
    if (compare_bounds(a, make_rational(value)) == 0 && a->equals(value)) return value;
  }
  return std::nullopt;
}

/// `as_rational` for numbers that share their polynomials.
class Rational_finder {
 public:
  /// Saves isolating them again. Requires: with each root of a polynomial, all its real roots are there, once, and they
  /// are simple; and none has been asked for.
  void introduce(const std::vector<Real>& numbers) {
    for (const Real& a : numbers) {
      if (a->rational() == nullptr && a->polynomial()) families_[a->polynomial()].roots.push_back(a);
    }
  }

  std::optional<mpq_class> value(const Real& a) {
    if (const mpq_class* exact = a->rational()) return *exact;
    const Shared_poly p = a->polynomial();
    if (!p && !a->may_be_rational()) return std::nullopt;
    if (!p || !family(p).rationals) {
      if (std::optional<mpq_class> small = small_rational(a)) return small;
    }
    const Shared_poly q = p ? p : with_polynomial(a)->polynomial();
    std::optional<std::vector<mpq_class>>& rationals = family(q).rationals;
    if (!rationals) rationals = rational_roots(*q);
    return find_among(*rationals, a);
  }

  /// A divisor of p that has all its irrational roots.
  const Poly& irrational_part(const Shared_poly& p) {
    const Family& known = family(p);
    return known.rest.empty() ? *p : known.rest;
  }

 private:
  struct Family {
    std::vector<Real> roots;  // if they were introduced
    bool is_sieved = false;
    std::optional<std::vector<mpq_class>> rationals;
    Poly rest;
  };

  Family& family(const Shared_poly& p) {
    Family& known = families_[p];
    if (std::exchange(known.is_sieved, true)) return known;
    if (!may_have_rational_root(*p, quick_sieve_primes)) {
      known.rationals.emplace();
    } else if (!known.roots.empty()) {
      known.rest = *p;
      known.rationals = remove_rational_roots(known.rest, known.roots);
    }
    return known;
  }

  std::map<Shared_poly, Family> families_;
};

/// `as_rational` for the y of solutions of a system, where they do not know the system themselves.
class Rational_ordinates {
 public:
  /// Requires: f and g are coprime, and `finder` outlives this object.
  Rational_ordinates(const Poly2& f, const Poly2& g, Rational_finder& finder)
      : f_(transposed(f)), g_(transposed(g)), finder_(finder) {}

  /// Requires: the point is a solution.
  std::optional<mpq_class> value(const Real& x, const Real& y) {
    if (y->polynomial()) return finder_.value(y);
    if (const std::optional<mpq_class> exact = finder_.value(x)) {
      const auto [entry, is_new] = fibers_.try_emplace(*exact);
      if (is_new) {
        entry->second = rational_roots(gcd(substitute_x(transposed(f_), *exact), substitute_x(transposed(g_), *exact)));
      }
      return find_among(entry->second, y);
    }
    // Solutions elsewhere, such as singular points, often have a rational y. The polynomial of x leaves them out.
    const Shared_poly p = x->polynomial();
    const auto passes = [&](std::map<Shared_poly, bool>& known, int primes) {
      const auto [entry, is_new] = known.try_emplace(p);
      if (is_new) entry->second = may_have_rational_x(f_, g_, p ? finder_.irrational_part(p) : no_condition_, primes);
      return entry->second;
    };
    if (!passes(passes_quick_, quick_sieve_primes)) return std::nullopt;
    if (!roots_) {
      if (passes_all_.contains(p) && !passes_all_[p]) return std::nullopt;
      if (std::optional<mpq_class> small = small_rational(y)) return small;
      if (!passes(passes_all_, affordable_primes())) return std::nullopt;
      roots_ = rational_roots(resultant(f_, g_));
    }
    return find_among(*roots_, y);
  }

 private:
  /// For degree d the largest primes cost about 1000 d^2 products each, and the resultant about d^5 for every hundred
  /// bits of a coefficient; an estimate.
  int affordable_primes() const {
    const int64 d = total_degree(f_);
    return d * d * d * bit_length(f_) > 200'000 ? count(sieve_primes) : system_sieve_primes;
  }

  Poly2 f_;
  Poly2 g_;
  Rational_finder& finder_;
  Poly no_condition_;
  std::map<mpq_class, std::vector<mpq_class>> fibers_;
  std::map<Shared_poly, bool> passes_quick_;
  std::map<Shared_poly, bool> passes_all_;
  std::optional<std::vector<mpq_class>> roots_;
};

}  // namespace planarc::detail
