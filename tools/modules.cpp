#include "modules.hpp"

#ifdef _WIN32
#include <windows.h>
#else
#include <dlfcn.h>
#endif
#ifdef __APPLE__
#include <mach-o/dyld.h>
#endif

#include <array>
#include <cstdint>
#include <filesystem>
#include <string>

#include "planarc/core/errors.hpp"

namespace planarc::tool {
namespace {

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

void* load_entry(const std::filesystem::path& file, const char* name) {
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

}  // namespace

void* entry_of_module(const char* file_name, const char* entry_name) {
  std::error_code ignored;
  const std::filesystem::path own_folder = own_file().parent_path();
  for (const char* folder : {".", PLANARC_MODULE_FOLDER}) {
    const std::filesystem::path file = own_folder / folder / file_name;
    if (!own_folder.empty() && std::filesystem::exists(file, ignored)) return load_entry(file, entry_name);
  }
  throw Backend_error(std::string(file_name) + " is not installed with the program");
}

}  // namespace planarc::tool
