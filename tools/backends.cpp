#include "backends.hpp"

#include "arguments.hpp"
#include "modules.hpp"
#include "planarc/core/detail/threads.hpp"
#include "planarc/modular/detail/dispatch.hpp"

#ifdef PLANARC_WITH_CUDA
#include "planarc/backend/cuda_backend.hpp"
#endif

namespace planarc::tool {
namespace {

template <Backend_like B>
std::shared_ptr<const detail::Any_backend> erased(const B& backend) {
  return std::make_shared<detail::Backend_model<B>>(backend);
}

#ifdef PLANARC_WITH_CUDA

/// `Cuda_backend::where_faster`, made only once a problem is large enough for it: even asking which device is current
/// searches all library folders for the driver.
class Device_when_large {
 public:
  detail::Poly resultant(const detail::Poly2& f, const detail::Poly2& g) const {
    return Cuda_backend::work(f, g) < least_work ? Cpu_backend::resultant(f, g) : device().resultant(f, g);
  }
  Gcd_result gcd(const detail::Poly& a, const detail::Poly& b) const {
    return detail::gcd_cost(a, b).on_device() < least_work ? Cpu_backend::gcd(a, b) : device().gcd(a, b);
  }
  std::vector<detail::Poly> resultants(detail::Resultant_batch batch) const {
    double work = 0;
    for (const auto& [f, g] : batch) work += Cuda_backend::work(*f, *g);
    return work < least_work ? std::vector<detail::Poly>() : device().resultants(batch);
  }

 private:
  static constexpr double least_work = 1e9;  // below the default of `where_faster`, which decides

  static const Cuda_backend& device() {
    static const Cuda_backend backend = Cuda_backend::where_faster();
    return backend;
  }
};

#endif

std::shared_ptr<const detail::Any_backend> load_flint() {
#ifdef PLANARC_FLINT_MODULE
  void* entry = entry_of_module(PLANARC_FLINT_MODULE, "planarc_flint_backend");
  void* (*allocate)(std::size_t) = nullptr;
  void* (*reallocate)(void*, std::size_t, std::size_t) = nullptr;
  mp_get_memory_functions(&allocate, &reallocate, nullptr);
  using Entry = const detail::Any_backend* (*)(decltype(allocate), decltype(reallocate));
  return {std::shared_ptr<void>(), reinterpret_cast<Entry>(entry)(allocate, reallocate)};
#else
  throw Backend_error("this program was built without FLINT");
#endif
}

/// Throws `Backend_error` with what is missing.
std::shared_ptr<const detail::Any_backend> load(const std::string& name) {
  if (name == "flint") return load_flint();
#ifdef PLANARC_WITH_CUDA
  if (name == "cuda") return erased(Cuda_backend());
  if (name == "auto") return erased(Device_when_large());
#else
  if (name == "cuda") throw Backend_error("this program was built without the CUDA toolkit");
#endif
  return erased(Cpu_backend());
}

}  // namespace

Chosen_backend::Chosen_backend(const std::string& name) {
  try {
    backend_ = load(name);
  } catch (const Backend_error& error) {
    throw Input_error("the " + name + " back-end is not available: " + error.what());
  }
}

std::string version_text() {
  std::string text = "planarc " + std::string(version);
  for (const char* name : {"cpu", "cuda", "flint"}) {
    text.append("\nback-end ").append(name);
    try {
      load(name);
      text += ": available";
    } catch (const Backend_error& error) {
      text.append(": not available: ").append(error.what());
    }
  }
  text.append("\ninstruction set: ").append(detail::modular_kernels(Simd::automatic).name);
#ifdef PLANARC_USE_TBB
  return text + "\nthreads: " + std::to_string(detail::most_threads());
#else
  return text + "\nthreads: 1 (built without oneTBB)";
#endif
}

}  // namespace planarc::tool
