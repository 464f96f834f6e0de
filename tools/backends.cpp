#include "backends.hpp"

#include "arguments.hpp"

#ifdef PLANARC_WITH_CUDA
#include "planarc/backend/cuda_backend.hpp"
#endif
#ifdef PLANARC_WITH_FLINT
#include "planarc/backend/flint_backend.hpp"
#endif

namespace planarc::tool {
namespace {

template <Backend_like B>
std::shared_ptr<const detail::Any_backend> erased(const B& backend) {
  return std::make_shared<detail::Backend_model<B>>(backend);
}

/// Why the back-end cannot be used; empty if it can.
std::string obstacle(const std::string& name) {
#ifdef PLANARC_WITH_CUDA
  if (name == "cuda") return Cuda_backend::obstacle();
#else
  if (name == "cuda") return "this program was built without the CUDA toolkit";
#endif
#ifndef PLANARC_WITH_FLINT
  if (name == "flint") return "this program was built without FLINT";
#endif
  return "";
}

}  // namespace

Chosen_backend::Chosen_backend(const std::string& name) : backend_(erased(Cpu_backend())) {
  if (const std::string why = obstacle(name); !why.empty())
    throw Input_error("the " + name + " back-end is not available: " + why);
#ifdef PLANARC_WITH_CUDA
  if (name == "cuda" || name == "auto")
    backend_ = erased(Cuda_backend(name == "auto" ? Cuda_backend::Use::when_faster : Cuda_backend::Use::always));
#endif
#ifdef PLANARC_WITH_FLINT
  if (name == "flint") backend_ = erased(Flint_backend());
#endif
}

std::string version_text() {
  std::string text = "planarc " + std::string(version);
  for (const std::string name : {"cpu", "cuda", "flint"}) {
    const std::string why = obstacle(name);
    text.append("\nback-end ").append(name).append(why.empty() ? ": available" : ": not available (" + why + ")");
  }
  text.append("\ninstruction set: ").append(detail::modular_kernels(Simd::automatic).name);
#ifdef PLANARC_USE_TBB
  return text + "\nthreads: " + std::to_string(tbb::this_task_arena::max_concurrency());
#else
  return text + "\nthreads: 1 (built without oneTBB)";
#endif
}

}  // namespace planarc::tool
