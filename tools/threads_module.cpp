// oneTBB as a module, because loading it and its C++ library takes longer than analyzing most curves.
#include "planarc/core/detail/threads.hpp"

extern "C" bool planarc_spread(int first, int last, int threads, planarc::detail::Function_ref<void(int, int)> body) {
  return planarc::detail::spread(first, last, threads, body);
}

extern "C" int planarc_most_threads() { return planarc::detail::most_threads(); }
