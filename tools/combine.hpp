#pragma once

#include "job.hpp"
#include "shape_svg.hpp"

namespace planarc::tool {

/// Whether the result stays the same if each part of this operand is an operand of its own.
inline bool may_be_split(Operation operation, const detail::Filling& operand, bool is_first) {
  return operand.size() == 1 || operation == Operation::unite || (operation == Operation::subtract && !is_first);
}

/// In one pass if there are only paths with one fill rule, and else from a shape for each operand.
inline Shape combined(Operation operation, std::vector<detail::Filling> operands, const Options& options) {
  for (const Fill_rule rule : {Fill_rule::nonzero, Fill_rule::even_odd}) {
    if (!std::ranges::all_of(operands, [&](detail::Filling& operand) {
          return operand.with(rule).size() == operand.size() &&
                 may_be_split(operation, operand, &operand == operands.data());
        })) {
      continue;
    }
    std::vector<Path> paths;
    for (detail::Filling& operand : operands) std::ranges::move(operand.with(rule), std::back_inserter(paths));
    return combine(operation, paths, rule, options);
  }
  std::vector<Shape> shapes;
  shapes.reserve(operands.size());
  for (const detail::Filling& operand : operands) shapes.push_back(operand.shape(options));
  return combine(operation, shapes, options);
}

inline Shape clipped(const Shape& shape, const Box& window, const Options& options) {
  Path rectangle;
  rectangle.move_to({window.x_min, window.y_min}).line_to({window.x_max, window.y_min});
  rectangle.line_to({window.x_max, window.y_max}).line_to({window.x_min, window.y_max}).close();
  return combine(Operation::intersect, {shape, Shape(rectangle, Fill_rule::nonzero, options)}, options);
}

/// With --json, the file is for the JSON unless its name says otherwise.
inline bool wants_svg(const Arguments& arguments) {
  return !arguments.output.empty() && (!arguments.json || arguments.output_ending() == "svg");
}

inline Svg_frame frame_for(const Job& job, const Shape& shown, const std::optional<Box>& window) {
  if (const std::optional<Svg_frame> kept = kept_frame(job.inputs.frames)) return *kept;
  if (window) return fitting_frame(*window, 0, job.inputs.is_y_downwards);
  return fitting_frame(shown.bounding_box(job.options).value_or(Box{0, 1, 0, 1}), 1.0 / 32, job.inputs.is_y_downwards);
}

[[noreturn]] inline void run_combine(Job& job) {
  const Arguments& arguments = job.arguments;
  const Options& options = job.options;
  const std::optional<Box> window =
      arguments.window.empty() ? std::nullopt : std::optional(read_window(arguments.window));
  std::vector<detail::Filling> operands = job.inputs.take_fillings(arguments.fill_rule);
  if (operands.size() == 1 && operands[0].size() > 1 && arguments.operation != Operation::unite)
    warn("one INPUT is one operand, the union of its parts: give each operand as an argument of its own");
  Combination result{combined(arguments.operation, std::move(operands), options)};
  const bool has_outline = window || result.shape.is_bounded();
  if (!has_outline && wants_svg(arguments))
    throw Input_error("the result is unbounded: choose the part to write with --window XMIN,XMAX,YMIN,YMAX");
  const Shape shown = window ? clipped(result.shape, *window, options) : result.shape;
  const Path outline =
      has_outline ? shown.outline({.is_reversed = arguments.reverse, .tolerance = arguments.tolerance}, options)
                  : Path();
  if (result.shape.is_bounded()) result.area = result.shape.area(options);
  job.stop_clock();

  if (has_outline) {
    result.path = to_string(outline);
    result.pieces = outline.pieces().size();
    result.keeps_topology = shown.outline_keeps_topology(outline, options);
  }
  if (!result.keeps_topology)
    warn(
        "the rounded outline has not the topology of the exact result: some pieces that are very close cross, touch or "
        "part. The counts and the area are those of the exact result");
  const std::string report =
      arguments.json ? job.json().combination(result) : Summary::combination(result, window.has_value());
  if (!wants_svg(arguments)) job.finish(report);
  const std::string svg = shape_svg(*result.path, frame_for(job, shown, window), job.inputs.is_y_downwards);
  if (arguments.output != "-") write_output("", report);
  job.finish(svg);
}

}  // namespace planarc::tool
