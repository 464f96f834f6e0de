// y-coordinates of points over an algebraic x. They are refined on their fiber; their own polynomial is rarely needed.
#pragma once

#include <functional>

#include "planarc/core/lazy.hpp"
#include "planarc/polynomial/ball_euclid.hpp"
#include "planarc/roots/real_roots.hpp"

namespace planarc::detail {

using Shared_curve = std::shared_ptr<const Filtered_polynomial>;

inline Shared_curve share(Poly2 f) { return std::make_shared<Filtered_polynomial>(std::move(f)); }

/// The real roots of a resultant, and what the bounds need of the resultant itself.
struct Projection : Root_set {
  long lead_bits = 0;

  /// Requires: the resultant is not zero.
  explicit Projection(Poly resultant) : Projection(bit_length(resultant.back()), resultant) {}

 private:
  Projection(long bits, Poly& resultant) : Root_set(std::move(resultant)), lead_bits(bits) {}
};

/// Two coprime polynomials, shared by the points at which both vanish.
struct Equations {
  Shared_curve f;
  Shared_curve g;

  Equations(Shared_curve first, Shared_curve second) : f(std::move(first)), g(std::move(second)) {}

  const Projection& y_projection() const {
    return y_projection_.get([&] { return Projection(resultant(transposed(f->exact()), transposed(g->exact()))); });
  }

 private:
  Lazy<Projection> y_projection_;
};

inline bool vanishes_at(const Poly2& f, const Real& x, const mpq_class& y) {
  return sign_at(substitute_x(transposed(f), y), x) == 0;
}

/// The degree of f(x, .); -1 if that is zero.
inline int fiber_degree(const Poly2& f, const Real& x) {
  int n = degree(f);
  while (n >= 0 && sign_at(f[n], x) == 0) --n;
  return n;
}

template <Ball_like B>
std::vector<B> truncated(std::vector<B> p, int new_degree) {
  p.erase(p.begin() + new_degree + 1, p.end());
  return p;
}

/// A polynomial with real coefficients, known to any precision, whose real roots are simple and are roots of f(x, .).
class Fiber_stream {
 public:
  /// Encloses the coefficients at a precision, or returns none if that is too low. Higher ones succeed in the end.
  using Producer = std::function<Big_balls(long)>;

  /// `equations`, if not null, has a solution at each root that becomes an ordinate.
  Fiber_stream(Shared_curve f, Real x, Producer producer, std::shared_ptr<const Equations> equations = nullptr)
      : f_(std::move(f)), x_(std::move(x)), producer_(std::move(producer)), equations_(std::move(equations)) {}

  /// Enclosures computed with at least this precision.
  std::shared_ptr<const Big_balls> at(long precision) const {
    const std::lock_guard lock(mutex_);
    for (long next = std::max(first_precision, precision_); precision_ < precision; next = next_precision(next)) {
      if (next < precision) continue;
      poll();
      offer_locked(producer_(next), next);
    }
    return best_;
  }

  /// Takes what the producer would have returned, to save its work.
  void offer(Big_balls balls, long precision) const {
    const std::lock_guard lock(mutex_);
    offer_locked(std::move(balls), precision);
  }

  bool is_root(const mpq_class& y) const { return vanishes_at(f_->exact(), x_, y); }

  /// Numbers with polynomials, among them every ordinate.
  const std::vector<Real>& candidates() const {
    if (equations_) return equations_->y_projection().roots;
    return candidates_.get([&] {
      if (const std::optional<mpq_class> x = small_rational(x_)) return Root_set(substitute_x(f_->exact(), *x)).roots;
      return Root_set(resultant(transposed(f_->exact()), transposed({*with_polynomial(x_)->polynomial()}))).roots;
    });
  }

 private:
  void offer_locked(Big_balls balls, long precision) const {
    if (balls.empty() || precision <= precision_) return;
    best_ = std::make_shared<Big_balls>(std::move(balls));
    precision_ = precision;
  }

  Shared_curve f_;
  Real x_;
  Producer producer_;
  std::shared_ptr<const Equations> equations_;
  Lazy<std::vector<Real>> candidates_;
  mutable std::mutex mutex_;
  mutable std::shared_ptr<const Big_balls> best_;
  mutable long precision_ = 0;
};

using Shared_stream = std::shared_ptr<const Fiber_stream>;

/// A pointer to a node for use during one of its own calls.
inline Real borrowed(const Real_node* node) { return {Real(), node}; }

/// A root of a `Fiber_stream`. Its bracket holds no other root of f(x, .).
class Ordinate_node final : public Bracketed_node {
 public:
  template <class T>
  Ordinate_node(Shared_stream stream, const Bracket<T>& bracket)
      : Bracketed_node(bracket), stream_(std::move(stream)) {}

  bool equals(const mpq_class& value) const override { return brackets(value) && stream_->is_root(value); }
  Real eliminate() const override { return stream_->candidates()[identify(borrowed(this), stream_->candidates())]; }

 private:
  Big_ball value_at(const Big_ball& y) const override { return evaluate(*stream_->at(y.precision()), y); }

  Shared_stream stream_;
};

template <class T>
std::vector<Real> make_ordinates(const Shared_stream& stream, const std::vector<Bracket<T>>& brackets) {
  std::vector<Real> ordinates;
  ordinates.reserve(brackets.size());
  for (const Bracket<T>& bracket : brackets) ordinates.push_back(std::make_shared<Ordinate_node>(stream, bracket));
  return ordinates;
}

/// All real roots of the stream, ascending.
inline std::vector<Real> isolate_ordinates(const Shared_stream& stream) {
  const std::shared_ptr<const Big_balls> first = stream->at(first_precision);
  if (const auto brackets = isolate_in_doubles(to_balls(*first))) return make_ordinates(stream, *brackets);
  return make_ordinates(stream, isolate_bitstream([&](long precision) { return *stream->at(precision); }));
}

/// The root of a remainder of degree one, if its leading coefficient is certain.
template <Ball_like B>
std::optional<B> linear_root(const std::vector<B>& remainder) {
  if (remainder.size() != 2 || remainder[1].sign() == 0) return std::nullopt;
  return -(remainder[0] / remainder[1]);
}

/// The only complex root that f(x, .) and g(x, .) share. Euclid's algorithm encloses it directly.
class Common_root_node final : public Real_node {
 public:
  /// `f_degree` and `g_degree` are formal degrees for which the gcd is linear.
  Common_root_node(const Interval& bounds, std::shared_ptr<const Equations> equations, Real x, int f_degree,
                   int g_degree)
      : Real_node(bounds),
        equations_(std::move(equations)),
        x_(std::move(x)),
        f_degree_(f_degree),
        g_degree_(g_degree) {}

  Dyadic_interval enclose(long bits) const override {
    const std::lock_guard lock(mutex_);
    if (!range_ && std::isfinite(bounds().hi - bounds().lo)) {
      range_ = std::make_unique<Dyadic_interval>(Dyadic_interval::from_doubles(bounds()));
    }
    for (long precision = precision_for(bits + bits / 4 + 32); !range_ || range_->accuracy() < bits;
         precision = next_precision(precision)) {
      const Big_ball x = to_big_ball(x_, precision);
      const std::optional<Big_ball> y = linear_root(last_remainder(truncated(equations_->f->fiber(x), f_degree_),
                                                                   truncated(equations_->g->fiber(x), g_degree_), 1));
      if (y) range_ = std::make_unique<Dyadic_interval>(y->to_interval());
    }
    return *range_;
  }

  bool equals(const mpq_class& value) const override {
    return vanishes_at(equations_->f->exact(), x_, value) && vanishes_at(equations_->g->exact(), x_, value);
  }
  Real eliminate() const override {
    const std::vector<Real>& candidates = equations_->y_projection().roots;
    return candidates[identify(borrowed(this), candidates)];
  }

 private:
  std::shared_ptr<const Equations> equations_;
  Real x_;
  int f_degree_;
  int g_degree_;
  mutable std::mutex mutex_;
  mutable std::unique_ptr<Dyadic_interval> range_;
};

}  // namespace planarc::detail
