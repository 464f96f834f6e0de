#include "heap.hpp"

#include <cstdlib>

#if defined(__linux__) && defined(__GLIBC__)
#include <malloc.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <unistd.h>

#include <cstdint>
#include <initializer_list>

namespace planarc::tool {

// A fault for each new page of 4 KB takes a quarter of the time of a large arrangement of lines. So the allocator takes
// a range of addresses at once, which costs nothing until it is used, and serves large blocks from there too.
void prepare_heap() {
  constexpr int huge_page = 2 << 20;
  constexpr int range = 128 << 20;
  for (const auto resource : {RLIMIT_AS, RLIMIT_DATA}) {
    rlimit limit{};
    if (getrlimit(resource, &limit) != 0 || limit.rlim_cur / 8 < range) return;
  }
  char* const first = static_cast<char*>(sbrk(0));
  mallopt(M_MMAP_THRESHOLD, range / 4);
  mallopt(M_TRIM_THRESHOLD, 2 * range);
  mallopt(M_TOP_PAD, range);
  void* volatile trigger = std::malloc(huge_page);
  std::free(trigger);
  mallopt(M_TOP_PAD, huge_page / 8);
  // Small runs should not pay for clearing a huge page.
  const auto skipped = static_cast<std::ptrdiff_t>(2 * huge_page - reinterpret_cast<std::uintptr_t>(first) % huge_page);
  const std::ptrdiff_t gained = static_cast<char*>(sbrk(0)) - first;
  if (gained > skipped) madvise(first + skipped, gained - skipped, MADV_HUGEPAGE);
}

}  // namespace planarc::tool

#else

void planarc::tool::prepare_heap() {}

#endif
