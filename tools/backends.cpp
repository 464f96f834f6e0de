#include "backends.hpp"

#if defined(PLANARC_FLINT_MODULE) && defined(_WIN32)
#include <windows.h>
#elif defined(PLANARC_FLINT_MODULE)
#include <dlfcn.h>
#endif
#ifdef __APPLE__
#include <mach-o/dyld.h>
#endif
#ifdef PLANARC_USE_TBB
#include <oneapi/tbb/task_arena.h>
#endif

#include <array>
#include <filesystem>

#include "arguments.hpp"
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

#ifdef PLANARC_FLINT_MODULE

/// Where this program is, with links resolved; empty if the system does not say.
std::filesystem::path own_file() {
  std::error_code ignored;
#if defined(_WIN32)
  std::array<wchar_t, 32768> name{};
  GetModuleFileNameW(nullptr, name.data(), name.size() - 1);
  return std::filesystem::canonical(name.data(), ignored);
#elif defined(__APPLE__)
  std::array<char, 4096> name{};
  std::uint32_t size = name.size();
  _NSGetExecutablePath(name.data(), &size);
  return std::filesystem::canonical(name.data(), ignored);
#else
  return std::filesystem::read_symlink("/proc/self/exe", ignored);
#endif
}

void* entry_of_module(const std::filesystem::path& file, const char* name) {
#ifdef _WIN32
  const HMODULE module = LoadLibraryW(file.c_str());
  void* entry = module != nullptr ? reinterpret_cast<void*>(GetProcAddress(module, name)) : nullptr;
  if (entry == nullptr) throw Backend_error(std::system_category().message(static_cast<int>(GetLastError())));
#else
  void* module = dlopen(file.c_str(), RTLD_NOW);
  void* entry = module != nullptr ? dlsym(module, name) : nullptr;
  if (entry == nullptr) throw Backend_error(dlerror());
#endif
  return entry;
}

#endif

std::shared_ptr<const detail::Any_backend> load_flint() {
#ifdef PLANARC_FLINT_MODULE
  std::error_code ignored;
  const std::filesystem::path own_folder = own_file().parent_path();
  for (const char* folder : {".", PLANARC_MODULE_FOLDER}) {
    const std::filesystem::path file = own_folder / folder / PLANARC_FLINT_MODULE;
    if (own_folder.empty() || !std::filesystem::exists(file, ignored)) continue;
    void* entry = entry_of_module(file, "planarc_flint_backend");
    return {std::shared_ptr<void>(), reinterpret_cast<const detail::Any_backend* (*)()>(entry)()};
  }
  throw Backend_error(PLANARC_FLINT_MODULE " is not installed with the program");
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
  return text + "\nthreads: " + std::to_string(tbb::this_task_arena::max_concurrency());
#else
  return text + "\nthreads: 1 (built without oneTBB)";
#endif
}

}  // namespace planarc::tool
