#pragma once

#include "job.hpp"
#include "planarc/core/detail/parallel_for.hpp"

namespace planarc::tool {

template <class Result, class Compute>
std::vector<Result> for_each_curve(const Job& job, const Compute& compute) {
  std::vector<std::optional<Result>> slots(job.inputs.polynomials.size());
  detail::parallel_for(
      detail::count(slots), [&](int i) { slots[i] = compute(i); }, true, slots.size() > 1 ? "analyzing curves" : "");
  std::vector<Result> results;
  results.reserve(slots.size());
  for (std::optional<Result>& slot : slots) results.push_back(std::move(*slot));
  return results;
}

inline std::string graphml(const Job& job, const std::vector<Analyzed_curve>& curves) {
  if (curves.size() > 1 && !job.arguments.one_graph) {
    warn("this writes " + std::to_string(curves.size()) +
         " graphs, and some readers, such as networkx, return only the first: --one-graph writes one for all curves");
  }
  return to_graphml(for_each_curve<Topology_graph>(job, [&](int i) { return curves[i].curve.graph(job.options); }),
                    {job.arguments.one_graph, job.inputs.labels(detail::count(curves))});
}

[[noreturn]] inline void run_analyze_window(Job& job) {
  using Part = Window_analysis<Tool_kernel>;
  const Box window = read_window(job.arguments.window);
  const auto parts = for_each_curve<Part>(
      job, [&](int i) { return Part(job.inputs.polynomials[i], window, job.options, job.kernel); });
  job.stop_clock();
  if (job.arguments.json) job.finish(job.json().windows(parts));
  std::string text;
  for (int i = 0; i < detail::count(parts); ++i) text += job.summary().window(i, parts[i], window);
  job.finish(text);
}

[[noreturn]] inline void run_analyze(Job& job) {
  if (!job.arguments.window.empty()) run_analyze_window(job);
  const std::vector<Polynomial_2<>>& polynomials = job.inputs.polynomials;
  const auto curves = for_each_curve<Analyzed_curve>(job, [&](int i) {
    const Curve_analysis curve(polynomials[i], job.options, job.kernel);
    return Analyzed_curve{curve, curve.singular_points(job.options)};
  });
  job.stop_clock();
  if (job.arguments.json) job.finish(job.json().analyses(curves));
  if (job.arguments.graphml) job.finish(graphml(job, curves));
  std::string text;
  for (const std::string& part :
       for_each_curve<std::string>(job, [&](int i) { return job.summary().analysis(i, curves[i]); })) {
    text += part;
  }
  job.finish(text);
}

}  // namespace planarc::tool
