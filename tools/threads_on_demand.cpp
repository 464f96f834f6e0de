// Takes the place of the library's use of oneTBB, and loads that from a module when a loop first needs it.
#include <atomic>
#include <exception>

#include "inputs.hpp"
#include "modules.hpp"
#include "planarc/core/detail/threads.hpp"

namespace planarc::detail {
namespace {

/// Null without the module.
struct Threads_module {
  decltype(&detail::spread) spread = nullptr;
  decltype(&detail::most_threads) most_threads = nullptr;

  Threads_module() {
    const auto entry = [](const char* name) { return tool::entry_of_module(PLANARC_THREADS_MODULE, name); };
    try {
      spread = reinterpret_cast<decltype(spread)>(entry("planarc_spread"));
      most_threads = reinterpret_cast<decltype(most_threads)>(entry("planarc_most_threads"));
    } catch (const Backend_error& error) {
      tool::warn(std::string("running on one thread: ") + error.what());
    }
  }
};

const Threads_module& threads_module() {
  static const Threads_module loaded;
  return loaded;
}

}  // namespace

int most_threads() { return threads_module().most_threads != nullptr ? threads_module().most_threads() : 1; }

/// The module has another copy of the C++ library, so our exceptions are carried round it.
bool spread(int first, int last, int threads, Function_ref<void(int, int)> body) {
  if (threads_module().spread == nullptr) return body(first, last), true;
  std::atomic<bool> has_failed = false;
  std::exception_ptr failure;
  const bool is_complete = threads_module().spread(first, last, threads, [&](int from, int to) {
    try {
      if (!has_failed) body(from, to);
    } catch (...) {
      if (!has_failed.exchange(true)) failure = std::current_exception();
    }
  });
  if (failure) std::rethrow_exception(failure);
  return is_complete;
}

}  // namespace planarc::detail
