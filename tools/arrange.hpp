#pragma once

#include "job.hpp"

namespace planarc::tool {

[[noreturn]] inline void run_arrange(Job& job) {
  const Map map(job.inputs.take_figures(job.options, job.arguments.full), job.options, job.kernel);
  job.stop_clock();
  job.finish(job.arguments.json ? job.json().arrangement(map, job.arguments.full) : Summary::arrangement(map));
}

}  // namespace planarc::tool
