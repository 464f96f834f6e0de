// All that planarc asks of oneTBB.
#pragma once

#include "planarc/core/config.hpp"
#include "planarc/core/detail/function_ref.hpp"

#ifdef PLANARC_USE_TBB

namespace planarc::detail {

/// Runs `body` on ranges that partition [first, last), with at most `threads` threads; 0 means all. An exception from
/// `body` reaches the caller. Returns whether every range has run.
PLANARC_DEFINE bool spread(int first, int last, int threads, Function_ref<void(int, int)> body);

PLANARC_DEFINE int most_threads();

}  // namespace planarc::detail

#ifndef PLANARC_PRECOMPILED
#include "planarc/core/detail/threads_impl.hpp"
#endif

#endif
