// y-coordinates of points over an algebraic x. They are refined on their fiber; their own polynomial is rarely needed.
#pragma once

#include "planarc/core/detail/lazy.hpp"
#include "planarc/polynomial/detail/ball_euclid.hpp"
#include "planarc/roots/detail/approximation.hpp"
#include "planarc/solve/detail/equations.hpp"

namespace planarc::detail {

/// See `Real_node::equals_by_provenance`. It needs a `System`, and so is defined in ordinate_equality.hpp.
PLANARC_DOOR
std::optional<bool> equal_ordinates(const Real& a, const Real& b);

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

/// Narrows an interval that holds a root of p by interval Newton steps, for as long as they help. Near zero they could
/// help for ever, so there are no more of them than bits.
inline Big_ball contract(const Big_balls& p, Big_ball y) {
  const Big_balls slope = derivative(p);
  for (int64 steps = y.precision(); steps > 0; --steps) {
    poll();
    const Big_ball steepness = evaluate(slope, y);
    if (steepness.sign() == 0) return y;
    const Big_ball middle(y.middle(), {});
    Big_ball next = middle - evaluate(p, middle) / steepness;
    if (!(next.radius().scaled(2) < y.radius())) return y;
    y = std::move(next);
  }
  return y;
}

/// A polynomial with real coefficients, known to any precision, whose real roots are simple and are roots of f(x, .).
class Fiber_stream {
 public:
  Fiber_stream(Shared_curve f, Real x) : f_(std::move(f)), x_(std::move(x)) {}
  Fiber_stream(const Fiber_stream&) = delete;
  Fiber_stream& operator=(const Fiber_stream&) = delete;
  virtual ~Fiber_stream() = default;

  /// Enclosures computed with at least this precision.
  std::shared_ptr<const Big_balls> at(int64 precision) const {
    return cache_.with_lock([&](Cache& cache) {
      for (int64 next = std::max(first_precision, cache.precision); cache.precision < precision;
           next = next_precision(next)) {
        if (next < precision) continue;
        poll();
        cache.offer(produce(f_->fiber(to_big_ball(x_, next))), next);
      }
      return cache.best;
    });
  }

  /// Takes what `produce` would have returned, to save its work.
  void offer(Big_balls balls, int64 precision) const {
    cache_.with_lock([&](Cache& cache) { cache.offer(std::move(balls), precision); });
  }

  Provenance provenance() const { return {&x_, f_.get(), equations()}; }
  bool is_root(const mpq_class& y) const { return vanishes_at(f_->exact(), x_, y); }
  bool may_have_rational_root() const {
    if (equations() != nullptr) return equations()->may_have_rational_y();
    const Shared_poly p = x_->polynomial();
    if (!p) return true;
    const auto sieve = [&] { return may_have_rational_x(transposed(f_->exact()), transposed({*p}), *p); };
    return *f_->rational_ordinates().get(*p, sieve);
  }

  /// Real algebraic numbers, among them every ordinate.
  const std::vector<Real>& candidates() const {
    if (equations() != nullptr) return equations()->y_projection().roots;
    return cache_.with_lock([](Cache& cache) { return &cache.candidates; })->get([&] {
      if (const std::optional<mpq_class> x = as_rational(x_)) return Root_set(substitute_x(f_->exact(), *x)).roots;
      return Root_set(resultant(transposed(f_->exact()), transposed({*with_polynomial(x_)->polynomial()}))).roots;
    });
  }

 private:
  /// The coefficients from those of f(x, .); none if their precision is too low. Higher ones succeed in the end.
  virtual Big_balls produce(Big_balls fiber) const { return fiber; }

  /// Null, or a system that has a solution at each root that becomes an ordinate.
  virtual const Equations* equations() const { return nullptr; }

  struct Cache {
    std::shared_ptr<const Big_balls> best;
    int64 precision = 0;
    Lazy<std::vector<Real>> candidates;

    void offer(Big_balls balls, int64 bits) {
      if (balls.empty() || bits <= precision) return;
      best = std::make_shared<Big_balls>(std::move(balls));
      precision = bits;
    }
  };

  Shared_curve f_;
  Real x_;
  Locked<Cache> cache_;
};

using Shared_stream = std::shared_ptr<const Fiber_stream>;

/// The stream of what `producer` makes of f(x, .), as `Fiber_stream::produce` describes it.
template <class Producer>
Shared_stream make_stream(Shared_curve f, Real x, Producer producer) {
  struct Stream final : Fiber_stream {
    Stream(Shared_curve f, Real x, Producer producer)
        : Fiber_stream(std::move(f), std::move(x)), producer(std::move(producer)) {}
    Big_balls produce(Big_balls fiber) const override { return producer(std::move(fiber)); }
    Producer producer;
  };
  return std::make_shared<Stream>(std::move(f), std::move(x), std::move(producer));
}

/// A whole fiber of one of two equations, of whose roots only the solutions become ordinates.
class Solution_stream final : public Fiber_stream {
 public:
  /// `degree` is that of f(x, .).
  Solution_stream(Shared_curve f, Real x, int degree, std::shared_ptr<const Equations> equations)
      : Fiber_stream(std::move(f), std::move(x)), degree_(degree), equations_(std::move(equations)) {}

 private:
  Big_balls produce(Big_balls fiber) const override { return truncated(std::move(fiber), degree_); }
  const Equations* equations() const override { return equations_.get(); }

  int degree_;
  std::shared_ptr<const Equations> equations_;
};

/// A root of a `Fiber_stream`. Its bracket holds no other root of f(x, .).
class Ordinate_node final : public Bracketed_node {
 public:
  template <class T>
  Ordinate_node(Shared_stream stream, const Bracket<T>& bracket)
      : Bracketed_node(bracket), stream_(std::move(stream)) {}

  bool equals(const mpq_class& value) const override { return brackets(value) && stream_->is_root(value); }
  bool may_be_rational() const override { return stream_->may_have_rational_root(); }
  Real eliminate() const override {
    return with_polynomial(stream_->candidates()[identify(borrowed(this), stream_->candidates())]);
  }
  Provenance provenance() const override { return stream_->provenance(); }
  std::optional<bool> equals_by_provenance(const Real& other) const override {
    return equal_ordinates(borrowed(this), other);
  }

 private:
  Big_ball value_at(const Big_ball& y) const override { return evaluate(*stream_->at(y.precision()), y); }

  Shared_stream stream_;
};

/// All real roots of the stream, ascending.
PLANARC_DOOR
std::vector<Real> isolate_ordinates(const Shared_stream& stream) {
  const std::shared_ptr<const Big_balls> first = stream->at(first_precision);
  if (const auto brackets = isolate_in_doubles(to_balls(*first))) return make_nodes<Ordinate_node>(stream, *brackets);
  return make_nodes<Ordinate_node>(stream, isolate_bitstream([&](int64 precision) { return *stream->at(precision); }));
}
PLANARC_COMPILED(solve, std::vector<Real> isolate_ordinates<>(const Shared_stream&));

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

  Dyadic_interval enclose(int64 bits) const override {
    return range_.with_lock([&](std::optional<Dyadic_interval>& range) {
      if (!range && std::isfinite(bounds().hi - bounds().lo)) range = Dyadic_interval::from_doubles(bounds());
      for (int64 precision = precision_for(bits + bits / 4 + 32); !range || range->accuracy() < bits;
           precision = next_precision(precision)) {
        const Big_ball x = to_big_ball(x_, precision);
        const std::optional<Big_ball> y = linear_root(last_remainder(truncated(equations_->f->fiber(x), f_degree_),
                                                                     truncated(equations_->g->fiber(x), g_degree_), 1));
        if (y) range = y->to_interval();
      }
      return *range;
    });
  }

  bool may_be_rational() const override { return equations_->may_have_rational_y(); }
  bool equals(const mpq_class& value) const override {
    return vanishes_at(equations_->f->exact(), x_, value) && vanishes_at(equations_->g->exact(), x_, value);
  }
  Real eliminate() const override {
    const std::vector<Real>& candidates = equations_->y_projection().roots;
    return with_polynomial(candidates[identify(borrowed(this), candidates)]);
  }
  Provenance provenance() const override { return {&x_, nullptr, equations_.get(), true}; }
  std::optional<bool> equals_by_provenance(const Real& other) const override {
    return equal_ordinates(borrowed(this), other);
  }

 private:
  std::shared_ptr<const Equations> equations_;
  Real x_;
  int f_degree_;
  int g_degree_;
  Locked<std::optional<Dyadic_interval>> range_;
};

/// A root of the second projection, once it is known to be the y of a solution over x.
class Validated_node final : public Alias_node {
 public:
  Validated_node(Real y, std::shared_ptr<const Equations> equations, Real x)
      : Alias_node(std::move(y)), equations_(std::move(equations)), x_(std::move(x)) {}

  Provenance provenance() const override { return {&x_, nullptr, equations_.get()}; }
  std::optional<bool> equals_by_provenance(const Real& other) const override {
    return equal_ordinates(borrowed(this), other);
  }

 private:
  std::shared_ptr<const Equations> equations_;
  Real x_;
};

}  // namespace planarc::detail
