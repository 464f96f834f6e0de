#pragma once

#include <iterator>
#include <variant>
#include <vector>

#include "planarc/arrangement/detail/construction.hpp"
#include "planarc/arrangement/figure.hpp"
#include "planarc/arrangement/regions.hpp"

namespace planarc {

/// The cell that holds a point.
using Location = std::variant<Vertex, Edge, Face>;

namespace detail {

/// A container of figures, or of what converts to them; polynomials have a constructor of their own.
template <class List>
concept Figure_list = requires(const List& list) {
  { *std::begin(list) } -> std::convertible_to<Figure>;
}
&&!requires(const List& list) { std::begin(list)->rows(); };

template <Figure_list List>
std::vector<Figure_data> data_of_figures(const List& figures) {
  std::vector<Figure_data> data;
  for (const auto& figure : figures) data.push_back(Access::data(Figure(figure)));
  return data;
}

struct Map_sizes {
  int curves;
  int vertices;
  int edges;
  int faces;
  int unbounded_faces;
};

Map_sizes sizes_of(const Sampled_map& sampled);
Location locate_in(const Map_handle::Owner& sampled, const Algebraic_point& point);
bool is_valid_map(const Sampled_map& sampled);

}  // namespace detail

/// The subdivision of the plane by any number of curves. It is immutable, cheap to copy, and safe to share between
/// threads. The numbering of its cells depends only on the input; vertices are ordered by x, then y.
template <Kernel_like K = Kernel<>>
class Arrangement {
 public:
  using Polynomial = Polynomial_2<typename K::Integer>;

  /// The curves may be singular, overlap, repeat, or be empty. Throws `Input_error` for a zero polynomial,
  /// `Limit_error` and `Stopped`.
  explicit Arrangement(const std::vector<Polynomial>& curves, const Options& options = {}, const K& kernel = {}) {
    const detail::Call call(options, kernel.backend);
    data_ = detail::build_map(detail::whole_curves(detail::to_poly2s(curves)));
  }

  /// The same for a container of `Figure`s, or of pieces, paths or arcs. Each is one curve of the arrangement.
  template <detail::Figure_list List>
  explicit Arrangement(const List& figures, const Options& options = {}, const K& kernel = {}) {
    const detail::Call call(options, kernel.backend);
    data_ = detail::build_map(detail::data_of_figures(figures));
  }

  /// Figures that are moved in give up their memory as early as they can.
  template <std::same_as<std::vector<Figure>> List>
  // NOLINTNEXTLINE(bugprone-forwarding-reference-overload): the concept admits no `Arrangement`
  explicit Arrangement(List&& figures, const Options& options = {}, const K& kernel = {}) {
    const detail::Call call(options, kernel.backend);
    std::vector<detail::Figure_data> data = detail::data_of_figures(List(std::forward<List>(figures)));
    data_ = detail::build_map(std::move(data));
  }

  std::size_t curve_count() const { return sizes().curves; }

  detail::Handle_range<Vertex> vertices() const { return {data_, 0, sizes().vertices}; }
  detail::Handle_range<Edge> edges() const { return {data_, 0, sizes().edges}; }
  detail::Handle_range<Halfedge> halfedges() const { return {data_, 0, 2 * sizes().edges}; }

  /// The unbounded ones come first.
  detail::Handle_range<Face> faces() const { return {data_, 0, sizes().faces}; }
  detail::Handle_range<Face> unbounded_faces() const { return {data_, 0, sizes().unbounded_faces}; }

  /// Exact. The first call builds an index; then each compares the point with logarithmically many vertices and edges.
  Location locate(const Algebraic_point& point, const Options& options = {}) const {
    const detail::Call<> call(options);
    return detail::locate_in(data_, point);
  }

  /// The connected components of the set on which the condition holds. It is called once for each cell, on this thread.
  /// Throws `Input_error` if a curve is an open path or a part of a curve, since that has no sign.
  std::vector<Region> regions(const Sign_condition& condition, const Options& options = {}) const {
    const detail::Call<> call(options);
    return detail::find_regions(data_, condition);
  }

  /// Checks the pointers, the order of the edges round each vertex, and Euler's formula.
  bool is_valid(const Options& options = {}) const {
    const detail::Call<> call(options);
    return detail::is_valid_map(*data_);
  }

 private:
  friend detail::Access;
  detail::Map_sizes sizes() const { return detail::sizes_of(*data_); }

  std::shared_ptr<const detail::Sampled_map> data_;
};

template <Integer_like Integer>
Arrangement(const std::vector<Polynomial_2<Integer>>&, const Options& = {}) -> Arrangement<Kernel<Integer>>;
template <Kernel_like K>
Arrangement(const std::vector<Polynomial_2<typename K::Integer>>&, const Options&, const K&) -> Arrangement<K>;

}  // namespace planarc

#ifndef PLANARC_PRECOMPILED
#include "planarc/arrangement/detail/arrangement_impl.hpp"
#endif
