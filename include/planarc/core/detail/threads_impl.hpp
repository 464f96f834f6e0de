#pragma once

#include "planarc/core/detail/threads.hpp"

#ifdef PLANARC_USE_TBB

#include <oneapi/tbb/parallel_for.h>
#include <oneapi/tbb/task_arena.h>
#include <oneapi/tbb/task_group.h>

namespace planarc::detail {

PLANARC_DEFINE int most_threads() { return tbb::this_task_arena::max_concurrency(); }

PLANARC_DEFINE bool spread(int first, int last, int threads, Function_ref<void(int, int)> body) {
  const auto run = [&] {
    // A waiting thread may hold the lock of a lazy value, so it must not pick up unrelated tasks.
    return tbb::this_task_arena::isolate([&] {
      // oneTBB silently skips the iterations of a cancelled group, and by default a loop is cancelled with the one
      // around it: by the host, or by an exception in a sibling. An isolated group ends only by its own exception.
      tbb::task_group_context group(tbb::task_group_context::isolated);
      tbb::parallel_for(
          tbb::blocked_range<int>(first, last),
          [&](const tbb::blocked_range<int>& range) { body(range.begin(), range.end()); }, group);
      return !group.is_group_execution_cancelled();
    });
  };
  return threads > 0 && threads < most_threads() ? tbb::task_arena(threads).execute(run) : run();
}

}  // namespace planarc::detail

#endif
