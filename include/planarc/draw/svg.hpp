#pragma once

#include <array>
#include <concepts>
#include <optional>
#include <string>
#include <vector>

#include "planarc/arrangement/arrangement.hpp"
#include "planarc/draw/polyline.hpp"
#include "planarc/shape/shape.hpp"
#include "planarc/solve/box.hpp"

namespace planarc {

struct Plot_options {
  std::optional<Box> window{};  ///< by default one that shows every vertex, asymptote and extreme point
  int width = 720;              ///< of the window, in pixels
  int height = 540;
  bool fill_faces = false;
  bool graph = false;                              ///< draw each curve's topology graph in its place
  std::vector<std::string> labels{};               ///< for the legend; by default the polynomials, or numbers
  std::array<std::string, 2> variables{"x", "y"};  ///< for the axes and the legend
  bool y_downwards = false;                        ///< y grows downwards, as in SVG files
};

namespace detail {

std::string draw_map(const Sampled_map& sampled, const Plot_options& style);
std::string draw_figures(std::vector<Figure_data> figures, const Plot_options& style);

}  // namespace detail

/// A picture drawn from the certified topology. Lines are within half a pixel of the curves. Singular points of
/// implicit curves get a hollow dot, isolated points a full one, and ovals too small to see a ring. The boundary of a
/// `Shape` has its inside tinted. Throws `Input_error` for an empty window or an absurd size.
template <Kernel_like K>
std::string to_svg(const Arrangement<K>& arrangement, const Plot_options& style = {}, const Options& options = {}) {
  const detail::Call<> call(options);
  return detail::draw_map(*detail::Access::data(arrangement), style);
}

/// The picture of the arrangement of these curves, from only as much of it as the picture needs. With a window
/// and no filled faces, only the fibers over the window and a narrow margin are computed.
/// It also throws what `Arrangement` throws.
template <Integer_like Integer, Backend_like Backend = Cpu_backend>
std::string to_svg(const std::vector<Polynomial_2<Integer>>& curves, const Plot_options& style = {},
                   const Options& options = {}, const Kernel<Integer, Backend>& kernel = {}) {
  const detail::Call call(options, kernel.backend);
  return detail::draw_figures(detail::whole_curves(detail::to_poly2s(curves)), style);
}

/// The same for a container of `Figure`s, or of pieces, paths or arcs.
template <detail::Figure_list List = std::vector<Figure>, Kernel_like K = Kernel<>>
std::string to_svg(const List& figures, const Plot_options& style = {}, const Options& options = {},
                   const K& kernel = {}) {
  const detail::Call call(options, kernel.backend);
  return detail::draw_figures(detail::data_of_figures(figures), style);
}

/// The picture of its `boundary`. It is a template so that a list in braces is never taken for a shape.
template <std::same_as<Shape> S>
std::string to_svg(const S& shape, const Plot_options& style = {}, const Options& options = {}) {
  return to_svg(std::array{shape.boundary()}, style, options);
}

}  // namespace planarc

#ifndef PLANARC_PRECOMPILED
#include "planarc/draw/detail/svg_impl.hpp"
#endif
