// An array of plain values that grows in place.
#pragma once

#include <algorithm>
#include <cstdlib>
#include <new>
#include <type_traits>
#include <utility>

#include "planarc/core/config.hpp"

namespace planarc::detail {

/// Unlike `std::vector` it can use `realloc`, which moves a large block by its pages. So growing neither copies nor
/// touches memory twice.
template <class T>
requires std::is_trivially_copyable_v<T>
class Plain_array {
 public:
  Plain_array() = default;
  Plain_array(std::size_t size, const T& value) {
    reserve(size);
    end_ = std::fill_n(begin_, size, value);
  }
  Plain_array(Plain_array&& other) noexcept { *this = std::move(other); }
  Plain_array& operator=(Plain_array&& other) noexcept {
    std::swap(begin_, other.begin_);
    std::swap(end_, other.end_);
    std::swap(limit_, other.limit_);
    return *this;
  }
  ~Plain_array() { std::free(static_cast<void*>(begin_)); }

  std::size_t size() const { return end_ - begin_; }
  bool empty() const { return begin_ == end_; }
  T* begin() { return begin_; }
  T* end() { return end_; }
  const T* begin() const { return begin_; }
  const T* end() const { return end_; }
  T& operator[](std::size_t i) { return begin_[i]; }
  const T& operator[](std::size_t i) const { return begin_[i]; }
  T& back() { return end_[-1]; }
  const T& back() const { return end_[-1]; }

  void clear() { end_ = begin_; }

  PLANARC_ALWAYS_INLINE void push_back(T value) {
    if (end_ == limit_) reserve(2 * size() + 8);
    *end_++ = value;
  }

  void reserve(std::size_t capacity) {
    if (capacity > static_cast<std::size_t>(limit_ - begin_)) reallocate(capacity);
  }

  /// Gives back a page or more of unused room.
  void trim() {
    if (static_cast<std::size_t>(limit_ - end_) * bytes >= 4096) reallocate(size() + 1);
  }

 private:
  static constexpr std::size_t bytes = sizeof(T);  // NOLINT(bugprone-sizeof-expression): T may be a pointer

  void reallocate(std::size_t capacity) {
    const std::size_t used = size();
    void* block = std::realloc(static_cast<void*>(begin_), capacity * bytes);
    if (block == nullptr) throw std::bad_alloc();
    begin_ = static_cast<T*>(block);
    end_ = begin_ + used;
    limit_ = begin_ + capacity;
  }

  T* begin_ = nullptr;
  T* end_ = nullptr;
  T* limit_ = nullptr;
};

}  // namespace planarc::detail
