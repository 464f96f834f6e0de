// The FLINT back-end as a module, because loading FLINT takes longer than analyzing most curves.
#include "planarc/backend/flint_backend.hpp"

/// The command may carry another copy of GMP, so it passes its allocator.
extern "C" const planarc::detail::Any_backend* planarc_flint_backend(void* (*allocate)(std::size_t),
                                                                     void* (*reallocate)(void*, std::size_t,
                                                                                         std::size_t)) {
  mp_set_memory_functions(allocate, reallocate, nullptr);
  static const planarc::detail::Backend_model<planarc::Flint_backend> backend({});
  return &backend;
}
