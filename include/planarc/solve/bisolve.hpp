#pragma once

#include "planarc/polynomial/text.hpp"
#include "planarc/solve/algebraic_point.hpp"

namespace planarc {

/// A closed rectangle.
struct Box {
  Algebraic_real x_min;
  Algebraic_real x_max;
  Algebraic_real y_min;
  Algebraic_real y_max;
};

namespace detail {

/// A system with its repeated factors removed, whose solutions know a curve through them.
class Solver {
 public:
  /// Requires: f and g are coprime and not zero.
  Solver(Curve_equation f, Curve_equation g)
      : f_lines_(std::move(f.lines)),
        f_(share(std::move(f.rest))),
        g_(share(std::move(g.rest))),
        system_(with_lines(f_, f_lines_), with_lines(g_, g.lines)) {}

  /// The solutions with x between the bounds, of which either may be null; ordered by x, then y.
  std::vector<Point> solve(const Real& x_min, const Real& x_max) const {
    const std::vector<Real>& xs = system_.projection().roots;
    const int first = x_min ? find_slot(xs, x_min) / 2 : 0;
    const int last = x_max ? std::max((find_slot(xs, x_max) + 1) / 2, first) : count(xs);
    std::vector<std::vector<Real>> fibers(last - first);
    const bool is_large = count(f_->exact()) * count(g_->exact()) > 25;
    parallel_for(
        last - first, [&](int i) { fibers[i] = system_.fiber(first + i); }, is_large, "solving");
    std::vector<Point> points;
    for (int i = first; i < last; ++i) {
      for (Real& y : fibers[i - first])
        points.push_back({xs[i], std::move(y), sign_at(f_lines_, xs[i]) == 0 ? g_ : f_});
    }
    return points;
  }

 private:
  static Shared_curve with_lines(const Shared_curve& rest, const Poly& lines) {
    return lines.size() == 1 ? rest : share(multiply(rest->exact(), Poly2{lines}));
  }

  Poly f_lines_;
  Shared_curve f_;
  Shared_curve g_;
  System system_;
};

}  // namespace detail

/// The real solutions of two coprime polynomials. Construction projects; each query then solves only the fibers it
/// needs. For polynomials that may share a factor, use `solve`.
template <Kernel_like K = Kernel<>>
class Bisolve {
 public:
  using Polynomial = Polynomial_2<typename K::Integer>;

  /// Throws `Input_error` if f or g is zero, or if they share a factor.
  Bisolve(const Polynomial& f, const Polynomial& g, const Options& options = {}, const K& kernel = {})
      : kernel_(kernel) {
    const detail::Call call(options, kernel_.backend);
    const detail::Poly2 first = detail::to_poly2(f);
    const detail::Poly2 second = detail::to_poly2(g);
    detail::check_curve(first);
    detail::check_curve(second);
    const detail::Poly2 common = detail::gcd(first, second);
    if (!detail::is_constant(common)) throw Input_error("the equations share the factor " + detail::to_text(common));
    solver_ = std::make_shared<detail::Solver>(detail::split_curve(first), detail::split_curve(second));
  }

  /// Each solution once, ordered by x, then y.
  std::vector<Algebraic_point> solutions(const Options& options = {}) const {
    return between(nullptr, nullptr, options);
  }

  /// Those on one vertical line.
  std::vector<Algebraic_point> solutions_at(const Algebraic_real& x, const Options& options = {}) const {
    return between(detail::Access::data(x), detail::Access::data(x), options);
  }

  /// Those in a box, its boundary included.
  std::vector<Algebraic_point> solutions_in(const Box& box, const Options& options = {}) const {
    std::vector<Algebraic_point> points =
        between(detail::Access::data(box.x_min), detail::Access::data(box.x_max), options);
    const detail::Call call(options, kernel_.backend);
    std::erase_if(points, [&](const Algebraic_point& p) { return p.y() < box.y_min || p.y() > box.y_max; });
    return points;
  }

 private:
  std::vector<Algebraic_point> between(const detail::Real& x_min, const detail::Real& x_max,
                                       const Options& options) const {
    const detail::Call call(options, kernel_.backend);
    return detail::wrap(solver_->solve(x_min, x_max));
  }

  K kernel_;
  std::shared_ptr<const detail::Solver> solver_;
};

template <Integer_like Integer>
Bisolve(const Polynomial_2<Integer>&, const Polynomial_2<Integer>&, const Options& = {}) -> Bisolve<Kernel<Integer>>;

}  // namespace planarc
