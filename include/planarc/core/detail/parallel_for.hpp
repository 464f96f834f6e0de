// The one place that chooses between serial and parallel work.
#pragma once

#include "planarc/core/detail/context.hpp"
#include "planarc/core/detail/function_ref.hpp"
#include "planarc/core/detail/threads.hpp"

namespace planarc::detail {

/// Starting threads takes about this long, so a call does without until it has lasted as long.
inline constexpr std::chrono::microseconds serial_warm_up{1000};

/// Runs `body(0)`, ..., `body(n - 1)`, on several threads if the call has them and the work is `worthwhile`.
/// A loop with a `phase` reports its progress. An exception from `body` reaches the caller; without one, every index
/// has run.
PLANARC_DOOR
void parallel_for(int n, Function_ref<void(int)> body, [[maybe_unused]] bool worthwhile = true,
                  std::string_view phase = {}) {
  const bool reports = !phase.empty() && options().progress;
  std::atomic<int64> done = 0;
  const auto run = [&](int first, int last) {
    for (int i = first; i < last; ++i) {
      poll();
      body(i);
      if (reports) report(phase, ++done, n);
    }
  };
#ifdef PLANARC_USE_TBB
  if (worthwhile && n > 1 && options().threads != 1) {
    int begun = 0;
    for (; begun < n && std::chrono::steady_clock::now() - current_context->start < serial_warm_up; ++begun)
      run(begun, begun + 1);
    if (begun == n) return;
    const Context* context = current_context;
    const auto run_in_context = [&](int first, int last) {
      const Context_guard guard(context);
      run(first, last);
    };
    return ensure(spread(begun, n, options().threads, run_in_context), "a parallel loop was cut short");
  }
#endif
  run(0, n);
}
PLANARC_COMPILED(core, void parallel_for<>(int, Function_ref<void(int)>, bool, std::string_view));

}  // namespace planarc::detail
