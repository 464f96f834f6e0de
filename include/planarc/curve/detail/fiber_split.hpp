// A fiber with repeated roots, once a lower bound on their number is known: divide them out, and isolate what is left.
#pragma once

#include "planarc/curve/detail/projection.hpp"
#include "planarc/roots/detail/tightening.hpp"

namespace planarc::detail {

/// Encloses the double root; empty if undecided. Requires: gcd(p, p') has degree one.
///
/// That root is real, or its conjugate would repeat too, and it is a root of p'. The brackets hold all real roots of
/// p'. So if p is not zero on any bracket but one, the double root is in that one.
inline std::optional<Ball> double_root(const std::vector<Ball>& p) {
  const std::vector<Ball> slope = derivative(p);
  std::optional<std::vector<Bracket<double>>> brackets = isolate_in_doubles(slope);
  if (!brackets) return std::nullopt;
  const auto ball = [](const Bracket<double>& b) { return Ball(Interval{b.lo, b.hi}); };
  std::erase_if(*brackets, [&](const Bracket<double>& b) { return evaluate(p, ball(b)).sign() != 0; });
  if (brackets->size() != 1) return std::nullopt;
  newton_tighten(brackets->front(), slope, derivative(slope));
  return ball(brackets->front());
}

/// The same, and empty unless it has half the precision of p, so that enclosures converge as that grows.
inline std::optional<Big_ball> double_root(const Big_balls& p) {
  const std::optional<Ball> rough = double_root(to_balls(p));
  if (!rough) return std::nullopt;
  const int64 precision = p.back().precision();
  Big_ball root = contract(derivative(p), Big_ball(Dyadic_interval::from_doubles(rough->to_doubles()), precision));
  return root.to_interval().accuracy() >= precision / 2 ? std::optional(std::move(root)) : std::nullopt;
}

template <Ball_like B>
struct Fiber_split {
  std::vector<B> repeated;     ///< gcd(p, p')
  std::vector<B> square_free;  ///< p / gcd
  std::vector<B> numerator;    ///< p' / gcd

  /// Empty unless the precision shows that the gcd has degree at most `repeats`. Requires: it has at least that degree.
  /// `order` is that of the discriminant, and so bounds that degree from above.
  static std::optional<Fiber_split> of(const std::vector<B>& p, int repeats, int order) {
    constexpr int least_degree = 9;  // from which Euclid's algorithm loses too many bits for doubles
    const std::vector<B> slope = derivative(p);
    if (repeats == 1 && order == 1 && degree(p) >= least_degree) {
      if (const std::optional<B> root = double_root(p))
        return Fiber_split{{-*root, root->constant(1)}, without_root(p, *root), without_root(slope, *root)};
    }
    std::vector<B> common = last_remainder(p, slope, repeats);
    if (degree(common) != repeats || !make_monic(common)) return std::nullopt;
    return Fiber_split{common, monic_quotient(p, common), monic_quotient(slope, common)};
  }

  /// The multiplicity of the root inside y, or 0 if undecided. It is the residue of p' / p, and an integer.
  int multiplicity(const B& y) const {
    if (evaluate(repeated, y).sign() != 0) return 1;
    const B steepness = evaluate(derivative(square_free), y);
    if (steepness.sign() == 0) return 0;
    const Interval residue = (evaluate(numerator, y) / steepness).to_doubles();
    const double least = std::max(std::ceil(residue.lo), 1.0);
    return residue.hi < least + 1 ? static_cast<int>(least) : 0;
  }
};

/// The square-free part of f(x, .). Requires: gcd(f(x, .), f_y(x, .)) has exactly the degree `repeats`.
inline Shared_stream square_free_stream(const Shared_curve& f, const Critical_value& value, int repeats) {
  return make_stream(f, value.x, [degree = value.degree, order = value.order, repeats](Big_balls p) {
    auto split = Fiber_split<Big_ball>::of(truncated(std::move(p), degree), repeats, order);
    return split ? std::move(split->square_free) : Big_balls();
  });
}

/// The brackets of a square-free part carry the errors of Euclid's algorithm. A root of multiplicity m is a simple root
/// of derivative m - 1 of the fiber p itself, whose errors are far smaller.
inline void tighten_roots(const std::vector<Ball>& p, const std::vector<int>& multiplicities,
                          std::vector<Bracket<double>>& brackets) {
  if (brackets.empty()) return;
  const std::vector<Ball> slope = derivative(p);
  for (int i = 0; i < count(brackets); ++i) {
    if (multiplicities[i] == 1) newton_tighten(brackets[i], p, slope);
    if (multiplicities[i] == 2) newton_tighten(brackets[i], slope, derivative(slope));
  }
}

/// Requires: the gcd has degree at least `repeats`.
inline std::optional<Fiber> lift_in_doubles(const Shared_curve& f, const Critical_value& value, int repeats) {
  const std::vector<Ball> p = truncated(f->fiber(Ball(value.x->bounds())), value.degree);
  const auto split = Fiber_split<Ball>::of(p, repeats, value.order);
  auto brackets = split ? isolate_in_doubles(split->square_free) : std::nullopt;
  if (!split || !brackets) return std::nullopt;
  Fiber fiber;
  fiber.multiplicities.reserve(brackets->size());
  for (const Bracket<double>& bracket : *brackets) {
    fiber.multiplicities.push_back(split->multiplicity(Ball(Interval{bracket.lo, bracket.hi})));
    if (fiber.multiplicities.back() == 0) return std::nullopt;
  }
  if (value.degree > 2) tighten_roots(p, fiber.multiplicities, *brackets);
  fiber.ys = make_nodes<Ordinate_node>(square_free_stream(f, value, repeats), *brackets);
  return fiber;
}

/// Empty if the gcd is not shown to have the degree `repeats` within the precision. Requires: it has at least that.
inline std::optional<Fiber> lift_by_gcd(const Shared_curve& f, const Critical_value& value, int repeats,
                                        int64 most_precision) {
  Fiber fiber;
  Shared_stream stream;
  for (int64 precision = first_precision; stream || precision <= most_precision;
       precision = next_precision(precision)) {
    const auto split = Fiber_split<Big_ball>::of(truncated(f->fiber(to_big_ball(value.x, precision)), value.degree),
                                                 repeats, value.order);
    if (!split) continue;
    if (!stream) {
      stream = square_free_stream(f, value, repeats);
      stream->offer(split->square_free, precision);
      fiber.ys = isolate_ordinates(stream);
      fiber.multiplicities.resize(fiber.ys.size());
    }
    stream->offer(split->square_free, precision);
    bool complete = true;
    for (int i = 0; i < count(fiber.ys); ++i) {
      int& multiplicity = fiber.multiplicities[i];
      for (const int64 bits : {int64{0}, precision / 3}) {
        if (multiplicity == 0) multiplicity = split->multiplicity(Big_ball(fiber.ys[i]->enclose(bits), precision));
      }
      complete = complete && multiplicity != 0;
    }
    if (complete) return fiber;
  }
  return std::nullopt;
}

}  // namespace planarc::detail
