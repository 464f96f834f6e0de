// Euclid's algorithm on polynomials whose coefficients are only enclosed.
//
// Enclosures can show that a remainder is not zero, never that it is. So they give an upper bound on the degree of a
// gcd; once that meets a lower bound known by other means, the last remainder encloses the gcd itself.
#pragma once

#include <optional>

#include "planarc/polynomial/detail/evaluation.hpp"

namespace planarc::detail {

/// A point of the projective line at which a polynomial is certainly not zero.
template <Ball_like B>
struct Pivot {
  enum class Place { infinity, zero, elsewhere };
  Place place;
  double point;
  B value;
};

/// An exactly vanishing leading coefficient would stall the usual algorithm for ever, so any point may serve.
template <Ball_like B>
std::optional<Pivot<B>> find_pivot(const std::vector<B>& p) {
  using Place = typename Pivot<B>::Place;
  const bool top = p.back().sign() != 0;
  if (p.front().sign() != 0 && (!top || p.front().is_larger_than(p.back()))) return Pivot<B>{Place::zero, 0, p.front()};
  if (top) return Pivot<B>{Place::infinity, 0, p.back()};
  const int64 attempts = std::min<int64>(degree(p), p.front().precision() / 64 + 1);
  for (int i = 0; i < attempts; ++i) {
    const double point = (i % 2 == 0 ? 1 : -1) * (45.0 + 2 * i) / 64;
    B value = evaluate(p, p.front().constant(point));
    if (value.sign() != 0) return Pivot<B>{Place::elsewhere, point, std::move(value)};
  }
  return std::nullopt;
}

/// Divides p by y - root and drops the remainder.
template <Ball_like B>
void remove_root(std::vector<B>& p, const B& root) {
  for (int i = degree(p) - 1; i >= 1; --i) p[i].assign_fma(p[i + 1], root, p[i]);
  p.erase(p.begin());
}

/// Encloses p / (y - root). Requires: the true root is one of p.
///
/// The quotient q has p[i] = q[i - 1] - root q[i], which gives its terms from either end. Errors grow on the way, so
/// each term comes from the end that serves it better.
template <Ball_like B>
std::vector<B> without_root(const std::vector<B>& p, const B& root) {
  std::vector<B> q = p;
  remove_root(q, root);
  if (root.sign() == 0) return q;
  for (int i = 0; i < degree(q); ++i) {
    B term = (i == 0 ? -p[0] : q[i - 1] - p[i]) / root;
    if (term.radius() < q[i].radius()) q[i] = std::move(term);
  }
  return q;
}

/// Subtracts the multiple of b that makes a vanish at the pivot, and removes that root. The gcd stays the same.
template <Ball_like B>
void eliminate(std::vector<B>& a, const std::vector<B>& b, const Pivot<B>& pivot) {
  using Place = typename Pivot<B>::Place;
  if (pivot.place == Place::infinity) {
    const B factor = -(a.back() / pivot.value);
    const int shift = count(a) - count(b);
    a.pop_back();
    for (int i = 0; i < degree(b); ++i) a[i + shift].assign_fma(factor, b[i], a[i + shift]);
  } else if (pivot.place == Place::zero) {
    const B factor = -(a.front() / pivot.value);
    for (int i = 1; i < count(b); ++i) a[i - 1].assign_fma(factor, b[i], a[i]);
    std::move(a.begin() + count(b), a.end(), a.begin() + degree(b));
    a.pop_back();
  } else {
    const B point = pivot.value.constant(pivot.point);
    const B factor = -(evaluate(a, point) / pivot.value);
    for (int i = 0; i < count(b); ++i) a[i].assign_fma(factor, b[i], a[i]);
    remove_root(a, point);
  }
}

/// Encloses a nonzero multiple of gcd(a, b), of degree as low as the precision can show, but not below `target`
/// unless a or b is. Empty if neither is certainly nonzero. Degrees are formal: a missing leading term is a root at
/// infinity. Requires: a and b have at least one coefficient.
template <Ball_like B>
std::vector<B> last_remainder(std::vector<B> a, std::vector<B> b, int target) {
  if (a.size() < b.size()) a.swap(b);
  for (bool first = true;; first = false) {
    const std::optional<Pivot<B>> pivot = find_pivot(b);
    if (!pivot) return first && !find_pivot(a) ? std::vector<B>() : std::move(a);
    if (degree(b) <= target) return b;
    if constexpr (std::same_as<B, Big_ball>) poll();
    while (a.size() >= b.size()) eliminate(a, b, *pivot);
    a.swap(b);
  }
}

/// Divides by the leading coefficient; false if that may be zero.
template <Ball_like B>
bool make_monic(std::vector<B>& p) {
  if (p.empty() || p.back().sign() == 0) return false;
  const B inverse = p.back().constant(1) / p.back();
  for (B& c : p) c = c * inverse;
  p.back() = inverse.constant(1);
  return true;
}

/// Encloses p / divisor. Requires: the divisor is monic and divides p.
template <Ball_like B>
std::vector<B> monic_quotient(std::vector<B> p, const std::vector<B>& divisor) {
  const int n = degree(divisor);
  for (int i = degree(p); i > n; --i) {
    const B factor = -p[i];
    for (int j = std::max(n, i - n); j < i; ++j) p[j].assign_fma(factor, divisor[j - i + n], p[j]);
  }
  p.erase(p.begin(), p.begin() + n);
  return p;
}

}  // namespace planarc::detail
