#pragma once

#include <memory>
#include <mutex>

namespace planarc::detail {

/// A value computed on first use, safe to share between threads. If the computation throws, the next use retries.
template <class T>
class Lazy {
 public:
  template <class Compute>
  const T& get(const Compute& compute) const {
    const std::lock_guard lock(mutex_);
    if (!value_) value_.reset(new T(compute()));  // NOLINT(modernize-make-unique): T need not be movable
    return *value_;
  }

 private:
  mutable std::mutex mutex_;
  mutable std::unique_ptr<T> value_;
};

}  // namespace planarc::detail
