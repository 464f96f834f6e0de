// The FLINT back-end as a module, because loading FLINT takes longer than analyzing most curves.
#include "planarc/backend/flint_backend.hpp"

extern "C" const planarc::detail::Any_backend* planarc_flint_backend() {
  static const planarc::detail::Backend_model<planarc::Flint_backend> backend({});
  return &backend;
}
