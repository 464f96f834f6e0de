#include "allocation.hpp"

#include <cstdlib>
#include <new>

thread_local long test::allocations_until_failure = -1;
thread_local long test::live_allocations = 0;

void* operator new(std::size_t size, const std::nothrow_t& /*tag*/) noexcept {
  if (test::allocations_until_failure >= 0 && test::allocations_until_failure-- == 0) return nullptr;
  ++test::live_allocations;
  return std::malloc(size == 0 ? 1 : size);
}

void* operator new(std::size_t size) {
  if (void* memory = operator new(size, std::nothrow)) return memory;
  throw std::bad_alloc();
}

void operator delete(void* memory) noexcept {
  if (memory != nullptr) --test::live_allocations;
  std::free(memory);
}

void operator delete(void* memory, std::size_t /*size*/) noexcept { operator delete(memory); }
