// The execution layer of runtime_cuda.cuh on the CPU, for tests.
//
// The threads of a block are real threads with a real barrier, so that the thread sanitizer sees a missing one. Memory
// starts as garbage and has its exact size. A stream does nothing until it is waited for.
#pragma once

#include <algorithm>
#include <atomic>
#include <condition_variable>
#include <cstdint>
#include <cstring>
#include <functional>
#include <mutex>
#include <thread>
#include <utility>
#include <vector>

#include "emulator.hpp"
#include "planarc/core/errors.hpp"

#define PLANARC_DEVICE inline
#define PLANARC_RUNTIME emulated

namespace planarc::detail::emulated {

inline constexpr std::uint32_t garbage = 0xdeadbeef;

class Out_of_device_memory : public Backend_error {
 public:
  Out_of_device_memory() : Backend_error("the CUDA device is out of memory") {}
};

/// In place of `std::barrier`, which deadlocks in MinGW's GCC 12.
class Gate {
 public:
  explicit Gate(std::uint32_t threads) : threads_(threads) {}

  void arrive_and_wait() {
    std::unique_lock lock(mutex_);
    const std::uint64_t full = (arrivals_ / threads_ + 1) * threads_;
    if (++arrivals_ < full) return opened_.wait(lock, [&] { return arrivals_ >= full; });
    opened_.notify_all();
  }

 private:
  std::uint32_t threads_;
  std::uint64_t arrivals_ = 0;
  std::mutex mutex_;
  std::condition_variable opened_;
};

class Thread {
 public:
  Thread(std::uint32_t block, std::uint32_t index, std::uint32_t size, Gate& gate, std::uint32_t* shared)
      : block_(block), index_(index), size_(size), gate_(gate), shared_(shared) {}

  std::uint32_t block() const { return block_; }
  std::uint32_t index() const { return index_; }
  std::uint32_t block_size() const { return size_; }
  void barrier() const {
    if (size_ > 1) gate_.arrive_and_wait();
  }
  std::uint32_t* shared() const { return shared_; }

 private:
  std::uint32_t block_;
  std::uint32_t index_;
  std::uint32_t size_;
  Gate& gate_;
  std::uint32_t* shared_;
};

inline thread_local const Emulator* current_emulator = nullptr;

class Device {
 public:
  explicit Device(std::shared_ptr<Emulator> emulator) : emulator_(std::move(emulator)) {}

  std::uint32_t block_size() const { return emulator_->block_size; }
  std::size_t shared_words() const { return emulator_->shared_words; }
  double chunk_work() const { return emulator_->chunk_work; }
  std::size_t free_bytes() const {
    return emulator_->memory_bytes - std::min<std::size_t>(emulator_->used_bytes, emulator_->memory_bytes);
  }
  Emulator& emulator() const {
    ensure(current_emulator == emulator_.get(), "the device is not current on this thread");
    return *emulator_;
  }

 private:
  friend class Device_scope;
  std::shared_ptr<Emulator> emulator_;
};

class Device_scope {
 public:
  explicit Device_scope(const Device& device) { current_emulator = device.emulator_.get(); }
  ~Device_scope() { current_emulator = outer_; }
  Device_scope(const Device_scope&) = delete;
  Device_scope& operator=(const Device_scope&) = delete;

 private:
  const Emulator* outer_ = current_emulator;
};

template <bool On_device>
class Memory {
 public:
  Memory(const Device& device, std::size_t bytes) : emulator_(device.emulator()), words_(bytes / 4, garbage) {
    if (Emulator::fails_at(emulator_.failing_allocation, emulator_.allocations)) throw Out_of_device_memory();
    if (On_device && (emulator_.used_bytes += bytes) > emulator_.memory_bytes) {
      emulator_.used_bytes -= bytes;
      throw Out_of_device_memory();
    }
  }
  ~Memory() { emulator_.used_bytes -= On_device ? 4 * words_.size() : 0; }
  Memory(const Memory&) = delete;
  Memory& operator=(const Memory&) = delete;

  std::uint32_t* words() const { return words_.data(); }

 private:
  Emulator& emulator_;
  mutable std::vector<std::uint32_t> words_;
};

class Stream {
 public:
  explicit Stream(const Device& device) : emulator_(device.emulator()) {}

  void copy(std::uint32_t* to, const std::uint32_t* from, std::size_t words) {
    queue_.emplace_back([=] { std::memcpy(to, from, 4 * words); });
    last_copy_ = to;
  }

  template <class Kernel>
  void launch(std::size_t blocks, std::uint32_t threads, std::size_t shared_words, const Kernel& kernel) {
    if (Emulator::fails_at(emulator_.failing_launch, emulator_.launches) || blocks == 0 ||
        shared_words > emulator_.shared_words) {
      throw Backend_error("kernel launch: failed");
    }
    queue_.emplace_back([=] {
      Gate gate(threads);
      std::vector<std::uint32_t> shared(shared_words, garbage);
      const auto work = [&](std::uint32_t index) {
        for (auto block = static_cast<std::uint32_t>(blocks); block-- > 0;) {  // no order is promised
          const Thread thread(block, index, threads, gate, shared.data());
          kernel(thread);
          thread.barrier();
        }
      };
      std::vector<std::thread> team;
      for (std::uint32_t index = 1; index < threads; ++index) team.emplace_back(work, index);
      work(0);
      for (std::thread& member : team) member.join();
    });
  }

  void wait() {
    if (Emulator::fails_at(emulator_.failing_wait, emulator_.waits)) throw Backend_error("the launch timed out");
    for (const auto& step : std::exchange(queue_, {})) step();
    if (emulator_.corrupts_results) last_copy_[0] ^= 1;
  }

 private:
  Emulator& emulator_;
  std::vector<std::function<void()>> queue_;
  std::uint32_t* last_copy_ = nullptr;
};

}  // namespace planarc::detail::emulated
