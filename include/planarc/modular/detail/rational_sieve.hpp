// Proofs that there is no rational root: it would be a root modulo every small prime, and about one in three has none.
#pragma once

#include <algorithm>
#include <array>
#include <span>
#include <vector>

#include "planarc/modular/detail/prime_polynomial.hpp"

namespace planarc::detail {

/// The work grows with the prime; but curves through many lattice points degenerate modulo most small ones.
inline constexpr std::array<Residue, 32> sieve_primes{7,   11,   13,   17,   19,   23,   29,   31,   37,   41,  43,
                                                      47,  53,   59,   61,   67,   71,   211,  223,  227,  229, 233,
                                                      239, 1009, 1013, 1019, 1021, 1031, 1033, 2003, 2011, 2017};

/// Together these cost less than refining one root in MPFR.
inline constexpr int quick_sieve_primes = 12;

/// Those worth trying on a system, where each residue costs a gcd and a failure only a resultant.
inline constexpr int system_sieve_primes = 23;

/// Polynomials modulo a prime of the sieve, which is so small that no product needs a division.
class Sieve_ring {
 public:
  using Element = Prime_ring::Element;

  explicit Sieve_ring(Residue prime) : p_(prime), reciprocal_(0xffff'ffffU / prime) {}

  Element reduce(const Poly& p) const {
    Element image(p.size());
    for (int i = 0; i < count(p); ++i) image[i] = Prime_ring(p_).reduce(p[i]);
    return Prime_ring::trimmed(std::move(image));
  }

  /// Several residues at a time, since each one's steps wait for each other.
  bool has_root(const Element& a) const {
    constexpr Residue block = 8;
    for (Residue first = 0; first < p_; first += block) {
      std::array<Residue, block> values{};
      for (int i = degree(a); i >= 0; --i) {
        for (Residue k = 0; k < block; ++k) values[k] = shrunk(values[k] * (first + k) + a[i]);
      }
      if (std::any_of(values.begin(), values.end(), [&](Residue v) { return v == 0 || v == p_; })) return true;
    }
    return false;
  }

  /// Sets `fiber` to f(x, .).
  void substitute(const std::vector<Element>& f, Residue x, Element& fiber) const {
    fiber.resize(f.size());
    for (int j = 0; j < count(f); ++j) {
      Residue value = 0;
      for (int i = degree(f[j]); i >= 0; --i) value = shrunk(value * x + f[j][i]);
      fiber[j] = reduced(value);
    }
    fiber = Prime_ring::trimmed(std::move(fiber));
  }

  /// Leaves the gcd, up to a constant factor, in a, and zero in b.
  void gcd(Element& a, Element& b) const {
    for (; !b.empty(); a.swap(b)) {
      const Residue inverse = inverse_mod(b.back(), p_);
      for (const int n = degree(b); count(a) > n; a.pop_back()) {
        const Residue factor = p_ - reduced(a.back() * inverse);
        Residue* row = &a[degree(a) - n];
        for (int j = 0; j < n; ++j) row[j] = reduced(row[j] + factor * b[j]);
      }
      a = Prime_ring::trimmed(std::move(a));
    }
  }

 private:
  /// Congruent to a, and below twice the prime: for a < 2^31 the estimate of the quotient is short by at most one.
  Residue shrunk(Residue a) const { return a - static_cast<Residue>(std::uint64_t{a} * reciprocal_ >> 32) * p_; }
  Residue reduced(Residue a) const { return std::min(shrunk(a), shrunk(a) - p_); }

  Residue p_;
  Residue reciprocal_;
};

/// False proves that p has no rational root. It tries this many primes.
///
/// The denominator of a root divides the leading coefficient. So a prime that keeps the degree turns the root into a
/// residue at which the image vanishes.
PLANARC_DOOR
bool may_have_rational_root(const Poly& p, int primes = count(sieve_primes)) {
  for (const Residue prime : std::span(sieve_primes).first(primes)) {
    poll();
    if (!p.empty() && Prime_ring(prime).reduce(p.back()) == 0) continue;  // the prime may divide a denominator
    const Sieve_ring ring(prime);
    if (!ring.has_root(ring.reduce(p))) return false;
  }
  return true;
}
PLANARC_COMPILED(modular, bool may_have_rational_root<>(const Poly&, int));

/// False proves that no complex solution of f = g = 0 whose y is a root of `among` has a rational x. Every number is a
/// root of the zero polynomial. Requires: neither f nor g is zero.
///
/// Take such a solution as a point of the projective plane, and reduce it modulo a prime ideal above the prime. It
/// becomes a common zero of the homogenized images, whatever degrees they lose. If it stays finite, it lies over one of
/// the residues; otherwise on the line at infinity.
///
/// If `among` keeps its degree, y stays finite and a root of its image. Then either x stays finite too; or the prime
/// divides its denominator, and the coefficients of the highest power of x in f and in g vanish at the image of y.
///
/// Without `among`, false also proves that res(f, g; y) has no rational root. At a root that is no solution's x, both
/// leading coefficients vanish, so neither is constant; then both curves pass through the end of the y-axis, for every
/// prime.
PLANARC_DOOR
bool may_have_rational_x(const Poly2& f, const Poly2& g, const Poly& among = {}, int primes = system_sieve_primes) {
  const std::array<const Poly2*, 2> both{&f, &g};
  for (const Residue prime : std::span(sieve_primes).first(primes)) {
    poll();
    const Sieve_ring ring(prime);
    const bool is_confined = !among.empty() && Prime_ring(prime).reduce(among.back()) != 0;
    const Sieve_ring::Element allowed = is_confined ? ring.reduce(among) : Sieve_ring::Element();
    std::array<std::vector<Sieve_ring::Element>, 2> images;
    std::array<Sieve_ring::Element, 2> on_line;  // at first the one where x is infinite
    bool found = !is_confined;
    for (int k = 0; k < 2; ++k) {
      const int d = is_confined ? degree_x(*both[k]) : total_degree(*both[k]);
      for (const Poly& row : *both[k]) {
        const int i = is_confined ? d : d - count(images[k]);
        images[k].push_back(ring.reduce(row));
        on_line[k].push_back(i < count(images[k].back()) ? images[k].back()[i] : 0);
      }
      on_line[k] = Prime_ring::trimmed(std::move(on_line[k]));
      found = found && degree(on_line[k]) < d;  // both pass through the end of the y-axis
    }
    for (Residue x = 0; !found; ++x) {
      ring.gcd(on_line[0], on_line[1]);
      if (on_line[0].size() != 1) ring.gcd(on_line[0], on_line[1] = allowed);
      found = on_line[0].size() != 1;
      if (!found && x == prime) return false;
      if (count(f) > 32) poll();
      for (int k = 0; k < 2 && !found; ++k) ring.substitute(images[k], x, on_line[k]);
    }
  }
  return true;
}
PLANARC_COMPILED(modular, bool may_have_rational_x<>(const Poly2&, const Poly2&, const Poly&, int));

}  // namespace planarc::detail
