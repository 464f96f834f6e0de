// Polynomials as the points on them share them, and the projections of pairs.
#pragma once

#include "planarc/core/detail/lazy.hpp"
#include "planarc/core/detail/memo.hpp"
#include "planarc/roots/detail/alias_node.hpp"
#include "planarc/roots/detail/real_roots.hpp"

namespace planarc::detail {

class Zero_test;

class Curve_polynomial : public Filtered_polynomial {
 public:
  explicit Curve_polynomial(Poly2 f) : Filtered_polynomial(std::move(f)) {}

  /// For the polynomials that were last tested at points of this curve.
  const Memo<Poly2, Zero_test>& zero_tests() const { return zero_tests_; }

  /// Whether a point over a root of a polynomial may have a rational y.
  const Memo<Poly, bool>& rational_ordinates() const { return rational_ordinates_; }

 private:
  Memo<Poly2, Zero_test> zero_tests_;
  Memo<Poly, bool> rational_ordinates_;
};

using Shared_curve = std::shared_ptr<const Curve_polynomial>;

inline Shared_curve share(Poly2 f) { return std::make_shared<Curve_polynomial>(std::move(f)); }

/// The real roots of res(f, g; y) from its leading bits. Empty unless `Truncated_resultant` applies.
PLANARC_DOOR
std::optional<Root_set> truncated_roots(const Poly2& f, const Poly2& g, const Dyadic_interval* within = nullptr);

/// The real roots of a resultant, and what the bounds need of the resultant itself.
struct Projection : Root_set {
  /// Requires: the resultant is not zero.
  explicit Projection(Poly resultant) : Projection(bit_length(resultant.back()), resultant) {}

  /// Requires: they are `truncated_roots`.
  explicit Projection(Root_set found) : Root_set(std::move(found)) {}

  /// Of res(f, g; y). Requires: f and g are coprime.
  static Projection of(const Poly2& f, const Poly2& g) {
    if (std::optional<Root_set> found = truncated_roots(f, g)) return Projection(std::move(*found));
    return Projection(resultant(f, g));
  }

  int64 lead_bits() const { return lead_bits_ > 0 ? lead_bits_ : bit_length(base(0).back()); }

 private:
  Projection(int64 bits, Poly& resultant) : Root_set(std::move(resultant)), lead_bits_(bits) {}

  int64 lead_bits_ = 0;  // 0 if the resultant is truncated, and so is its own only part
};

/// Two coprime polynomials, shared by the points at which both vanish.
struct Equations {
  Shared_curve f;
  Shared_curve g;

  Equations(Shared_curve first, Shared_curve second) : f(std::move(first)), g(std::move(second)) {}

  bool includes(const Curve_polynomial& h) const { return f->exact() == h.exact() || g->exact() == h.exact(); }
  bool operator==(const Equations& other) const { return includes(*other.f) && includes(*other.g); }

  const Projection& y_projection() const {
    return y_projection_.get([&] { return Projection::of(transposed(f->exact()), transposed(g->exact())); });
  }

  bool may_have_rational_y() const {
    return may_have_rational_y_.get(
        [&] { return may_have_rational_x(transposed(f->exact()), transposed(g->exact())); });
  }

 private:
  Lazy<Projection> y_projection_;
  Lazy<bool> may_have_rational_y_;
};

/// A root of a truncated resultant that knows the operands. Two calls on the same pair, in either order, can then
/// compare their roots without the exact resultant: those are the same up to a factor, and a bracket holds one root.
class Abscissa_node final : public Alias_node {
 public:
  Abscissa_node(Real x, std::shared_ptr<const Equations> equations)
      : Alias_node(std::move(x)), equations_(std::move(equations)) {}

  Provenance provenance() const override { return {.equations = equations_.get()}; }
  std::optional<bool> equals_by_provenance(const Real& other) const override {
    const Provenance known = other->provenance();
    if (known.x != nullptr || known.equations == nullptr || !(*known.equations == *equations_)) return std::nullopt;
    return lies_inside(other, isolating_range());
  }

 private:
  std::shared_ptr<const Equations> equations_;
};

template <class>
std::optional<Root_set> truncated_roots(const Poly2& f, const Poly2& g, const Dyadic_interval* within) {
  std::shared_ptr<const Truncated_resultant> leading_bits = Truncated_resultant::of(f, g);
  if (!leading_bits) return std::nullopt;
  Root_set found(std::move(leading_bits), within);
  const auto equations =
      std::make_shared<const Equations>(share(without_integer_content(f)), share(without_integer_content(g)));
  for (Real& root : found.roots) root = std::make_shared<Abscissa_node>(std::move(root), equations);
  return found;
}
PLANARC_COMPILED(solve, std::optional<Root_set> truncated_roots<>(const Poly2&, const Poly2&, const Dyadic_interval*));

}  // namespace planarc::detail
