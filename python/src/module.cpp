#include "bindings.hpp"

// NOLINTNEXTLINE(performance-unnecessary-value-param,modernize-avoid-c-arrays): in nanobind's macro
NB_MODULE(_core, m) {
  using namespace planarc::python;
  nb::set_leak_warnings(false);  // other libraries keep objects past the exit, and ours with them
  m.attr("version") = planarc::version;
  bind_calls(m);
  bind_algebra(m);
  bind_curves(m);
  bind_paths(m);
  bind_arrangements(m);
  bind_shapes(m);
  bind_text(m);
}
