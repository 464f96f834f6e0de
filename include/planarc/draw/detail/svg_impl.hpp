// The definitions for draw/svg.hpp.
#pragma once

#include "planarc/arrangement/detail/signs.hpp"
#include "planarc/curve/topology_graph.hpp"
#include "planarc/draw/detail/default_window.hpp"
#include "planarc/draw/detail/marks.hpp"
#include "planarc/draw/detail/scene.hpp"
#include "planarc/draw/detail/strip_listing.hpp"
#include "planarc/draw/detail/svg_canvas.hpp"
#include "planarc/draw/svg.hpp"
#include "planarc/polynomial/text.hpp"
#include "planarc/solve/detail/point.hpp"

namespace planarc::detail {

inline void draw_graph(const Topology_graph& graph, int curve, Svg_canvas& canvas) {
  const Viewport& view = canvas.view();
  constexpr double far = 1e7;
  std::vector<Pixel> at;
  for (const Algebraic_point& p : graph.vertices) at.push_back(view.pixel(Access::data(p).x, Access::data(p).y, far));
  std::vector<Pixel_path> paths;
  for (const auto& [a, b] : graph.edges) paths.push_back({at[a], at[b]});
  for (const auto& [v, direction] : graph.ends) {
    Pixel out = at[v];
    const int axis = static_cast<int>(direction) / 2;
    out[axis] = static_cast<int>(direction) % 2 == 0 ? std::min(out[axis], 0.0)
                                                     : std::max(out[axis], (axis == 0 ? view.x : view.y).length());
    paths.push_back({at[v], out});
  }
  canvas.stroke(paths, curve);
  for (const Pixel& p : at) {
    if (view.is_inside(p)) canvas.circle("vertex", p, 1.8, Svg_canvas::color(curve), "none");
  }
}

inline void check_size(const Plot_options& style) {
  if (std::min(style.width, style.height) < 50 || std::max(style.width, style.height) > 20'000) {
    throw Input_error("the width and the height of a plot must be between 50 and 20000 pixels");
  }
}

inline std::string default_label(const Map_figure& figure, int number, const Plot_options& style) {
  if (const Poly2* f = equation_of(figure)) return to_text(*f, style.variables[0], style.variables[1]) + " = 0";
  return (figure.drawing->is_region ? "region " : "curve ") + std::to_string(number);
}

inline std::string draw_sketch(const Sketch& sketch, const Plot_options& style) {
  const std::vector<Map_figure>& figures = sketch.map.figures;
  std::vector<std::optional<Topology_graph>> graphs(figures.size());
  std::vector<Point> graph_points;
  for (int i = 0; style.graph && i < count(figures); ++i) {
    const Poly2* f = equation_of(figures[i]);
    if (f == nullptr) continue;
    for (const Algebraic_point& p : graphs[i].emplace(topology_graph(Curve(split_curve(*f)))).vertices)
      graph_points.push_back(Access::data(p));
  }
  const std::optional<Box>& box = style.window;
  Svg_canvas canvas(box ? Window{rational_range(box->x_min, box->x_max), rational_range(box->y_min, box->y_max)}
                        : Window_finder(sketch, graph_points).window(1.0 * style.width / style.height),
                    style.width, style.height, style.y_downwards);

  const Scene scene(sketch, canvas.view());
  for (int face = 0; style.fill_faces && face < count(sketch.map.boundary); ++face) {
    poll();
    canvas.fill(scene.face_outlines(face), face);
  }
  std::vector<std::string> labels = style.labels;
  for (int i = 0; i < count(figures); ++i) {
    poll();
    if (figures[i].drawing && figures[i].drawing->is_region) canvas.tint(scene.region_outlines(i), i);
    if (const std::optional<Topology_graph>& graph = graphs[i]) {
      draw_graph(*graph, i, canvas);
    } else {
      canvas.stroke(scene.strokes(i), i);
    }
    if (i >= count(labels)) labels.push_back(default_label(figures[i], i, style));
  }
  for (const Plot_mark& mark : Marker(sketch, scene).marks()) canvas.mark(mark);
  labels.resize(figures.size());
  return canvas.finish(labels, style.variables);
}

PLANARC_DEFINE std::string draw_map(const Sampled_map& sampled, const Plot_options& style) {
  check_size(style);
  return draw_sketch(Sketch(sampled.map), style);
}

PLANARC_DEFINE std::string draw_figures(std::vector<Figure_data> figures, const Plot_options& style) {
  check_size(style);
  Planar_map map;
  if (style.window && !style.fill_faces) {
    // The ends of the strip are short numbers a little outside the viewport.
    const Axis x = Svg_canvas::axis(rational_range(style.window->x_min, style.window->x_max), style.width);
    const Dyadic_interval wider = Strip::between(x.value_at(0), x.value_at(x.length())).room;
    const Strip strip = Strip::between(wider.lo.to_rational(), wider.hi.to_rational());
    return draw_sketch(Sketch(map, list_figures_in_strip(std::move(figures), strip, map), &wider), style);
  }
  if (!style.fill_faces) return draw_sketch(Sketch(map, list_figures(std::move(figures), map)), style);
  build_map(std::move(figures), map);
  return draw_sketch(Sketch(map), style);
}

}  // namespace planarc::detail
