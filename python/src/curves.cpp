// One curve, its parts, and pairs of curves.
#include "bindings.hpp"
#include "planarc/arrangement/curve_pair_analysis.hpp"
#include "planarc/curve/curve_analysis.hpp"
#include "planarc/curve/lift.hpp"
#include "planarc/curve/window_analysis.hpp"
#include "planarc/draw/graphml.hpp"
#include "planarc/draw/polyline.hpp"

PLANARC_AS_TUPLE(Side_counts, &T::left, &T::right);
PLANARC_AS_TUPLE(Asymptote, &T::slope, &T::intercept, &T::arcs, &T::is_part_of_curve);
PLANARC_AS_TUPLE(Pair_point, &T::y, &T::on_first, &T::on_second);
PLANARC_AS_TUPLE(Pair_line, &T::x, &T::first_is_vertical_line, &T::second_is_vertical_line, &T::points);

namespace planarc {
using Window_point = Window_event::Point;
}
PLANARC_AS_TUPLE(Window_point, &T::y, &T::branches, &T::is_singular, &T::component);
PLANARC_AS_TUPLE(Window_event, &T::x, &T::is_vertical_line, &T::points);

namespace planarc::python {
namespace {

using Curve = Curve_analysis<>;

void bind_curve_parts(nb::module_& m) {
  auto event = bind_part<Event>(m, "Event");
  bind_part<Event_point>(m, "EventPoint")
      .def("point", &Event_point::point, Without_gil())
      .def("event", &Event_point::event)
      .def("left_branches", &Event_point::left_branches)
      .def("right_branches", &Event_point::right_branches)
      .def("multiplicity", &Event_point::multiplicity, Without_gil())
      .def("is_singular", &Event_point::is_singular, Without_gil())
      .def("is_isolated", &Event_point::is_isolated)
      .def("component", &Event_point::component);
  event.def("x", &Event::x)
      .def("is_vertical_line", &Event::is_vertical_line)
      .def("to_minus_infinity", &Event::to_minus_infinity)
      .def("to_plus_infinity", &Event::to_plus_infinity);
  bind_range(event, "point", &Event::points);
  bind_part<Arc>(m, "Arc")
      .def("component", &Arc::component)
      .def("y_at", &Arc::y_at, Without_gil())
      .def("end", [](const Arc& arc, bool right) {
        const Arc::End end = right ? arc.right() : arc.left();
        return std::tuple(end.x, end.point, end.asymptote);
      });
  bind_part<Component>(m, "Component")
      .def("is_bounded", &Component::is_bounded)
      .def("arcs", &Component::arcs)
      .def("vertical_lines", &Component::vertical_lines);
}

/// Each polyline as the bytes of its doubles, so that no Python object is made for a point.
auto packed_polylines(const Curve& curve, const Box& box, double distance, const Call& call) {
  std::vector<std::vector<nb::bytearray>> packed;
  for (const auto& lines : call.run([&](const Options& options) { return polylines(curve, box, distance, options); })) {
    packed.emplace_back();
    for (const Polyline& line : lines) packed.back().emplace_back(line.data(), line.size() * sizeof(line[0]));
  }
  return packed;
}

}  // namespace

void bind_curves(nb::module_& m) {
  bind_curve_parts(m);
  nb::class_<Topology_graph>(m, "Graph")
      .def("vertices", [](const Topology_graph& graph) { return graph.vertices; })
      .def("edges", [](const Topology_graph& graph) { return graph.edges; })
      .def("ends", [](const Topology_graph& graph) {
        std::vector<std::pair<int, int>> ends;
        for (const Topology_graph::End& end : graph.ends)
          ends.emplace_back(end.vertex, static_cast<int>(end.direction));
        return ends;
      });
  m.def(
      "to_graphml",
      [](const std::vector<Topology_graph>& graphs, bool one_graph, std::vector<std::string> labels) {
        return to_graphml(graphs, {one_graph, std::move(labels)});
      },
      Without_gil());

  nb::class_<Curve> curve(m, "Curve");
  curve.def("__init__", stoppable_init<Curve, Polynomial>())
      .def("arc_counts", &Curve::arc_counts)
      .def("fiber", stoppable(&Curve::fiber))
      .def("singular_points", stoppable(&Curve::singular_points))
      .def("isolated_points", &Curve::isolated_points)
      .def("asymptotes", stoppable(&Curve::asymptotes))
      .def("graph", stoppable(&Curve::graph))
      .def("polynomial", &Curve::polynomial, Without_gil())
      .def("polylines", packed_polylines);
  bind_range(curve, "event", &Curve::events);
  bind_range(curve, "arc", &Curve::arcs);
  bind_range(curve, "component", &Curve::components);

  m.def("lift", [](const Polynomial& f, const Algebraic_real& x, const Call& call) {
    return call.run([&](const Options& options) {
      std::vector<std::pair<Algebraic_point, int>> points;
      for (const Lifted_point& p : Lift<>(f, options).fiber(x, options))
        points.emplace_back(p.point(), p.multiplicity());
      return points;
    });
  });
  m.def("analyze_window", [](const Polynomial& f, const Box& box, const Call& call) {
    const auto window = call.run([&](const Options& options) { return Window_analysis<>(f, box, options); });
    return std::tuple(window.events(), window.arc_counts(), window.component_count());
  });
  m.def("analyze_pair", [](const Polynomial& f, const Polynomial& g, const Call& call) {
    const auto pair = call.run([&](const Options& options) { return Curve_pair_analysis<>(f, g, options); });
    return std::pair(pair.events(), pair.intervals());
  });
}

}  // namespace planarc::python
