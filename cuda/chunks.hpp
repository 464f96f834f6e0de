// Work cut into chunks that fit the device, two of them in flight so that copies overlap with kernels.
#pragma once

#include <algorithm>
#include <cstring>
#include <deque>
#include <functional>
#include <memory>
#include <span>
#include <vector>

#include "kernels.hpp"

namespace planarc::detail::PLANARC_RUNTIME {

/// The memory of one chunk on the device: the inputs, the tasks, the results, and scratch. Offsets into the last two
/// are relative to their own start until `Chunk::start` fixes the layout.
template <class T>
class Chunk {
 public:
  std::vector<T> tasks;

  Word add_input(std::span<const Word> words) {
    input_.insert(input_.end(), words.begin(), words.end());
    return static_cast<Word>(input_.size() - words.size());
  }
  Word add_result(std::size_t words) { return static_cast<Word>((results_ += words) - words); }
  Word add_scratch(std::size_t words) { return static_cast<Word>((scratch_ += words) - words); }

  std::size_t words() const { return input_.size() + tasks.size() * task_words + results_ + scratch_; }
  Word scratch_start() const { return static_cast<Word>(words() - scratch_); }

  /// Allocates and begins the upload. The tasks' `result` and `scratch` become offsets into the whole.
  Chunk_view<T> start(const Device& device) {
    const std::size_t upload = input_.size() + tasks.size() * task_words;
    host_ = std::make_unique<Memory<false>>(device, 4 * (upload + results_));
    memory_ = std::make_unique<Memory<true>>(device, 4 * words());
    stream_ = std::make_unique<Stream>(device);
    std::copy(input_.begin(), input_.end(), host_->words());
    for (std::size_t i = 0; i < tasks.size(); ++i) {
      T placed = tasks[i];
      placed.result += static_cast<Word>(upload);
      placed.scratch += scratch_start();
      std::memcpy(host_->words() + input_.size() + i * task_words, &placed, sizeof placed);
    }
    stream_->copy(memory_->words(), host_->words(), upload);
    return {memory_->words(), reinterpret_cast<const T*>(memory_->words() + input_.size()),
            static_cast<Word>(tasks.size()), 0};
  }

  Stream& stream() { return *stream_; }
  void begin_download() { stream_->copy(host_->words() + result_start(), memory_->words() + result_start(), results_); }

  /// Waits for the results, which the tasks' `result` index.
  const Word* finish() {
    stream_->wait();
    return host_->words() + result_start();
  }

  static constexpr std::size_t task_words = sizeof(T) / sizeof(Word);

 private:
  std::size_t result_start() const { return input_.size() + tasks.size() * task_words; }

  std::vector<Word> input_;
  std::size_t results_ = 0;
  std::size_t scratch_ = 0;
  std::unique_ptr<Memory<false>> host_;
  std::unique_ptr<Memory<true>> memory_;
  std::unique_ptr<Stream> stream_;  // last, so that it has finished before the memory goes
};

template <class T>
struct Pipeline {
  std::size_t tasks;
  /// An upper bound on the words that task i adds, given whether it is the first of its chunk.
  std::function<std::size_t(std::size_t, bool)> words;
  std::function<void(std::size_t, Chunk<T>&)> add;
  std::function<void(Chunk<T>&)> launch;
  std::function<void(std::size_t, const Word*)> collect;

  void run(const Device& device, void (*between_chunks)()) const {
    // A modest size also keeps each launch short, and so a call quick to stop.
    std::size_t budget = std::min<std::size_t>(device.free_bytes() / 4 / 3, std::size_t{1} << 24);
    std::deque<std::pair<std::size_t, Chunk<T>>> in_flight;
    const auto retire = [&] {
      auto& [first, chunk] = in_flight.front();
      const Word* results = chunk.finish();
      for (std::size_t i = 0; i < chunk.tasks.size(); ++i) collect(first + i, results + chunk.tasks[i].result);
      in_flight.pop_front();
    };
    for (std::size_t next = 0; next < tasks;) {
      between_chunks();
      if (words(next, true) >> 32 != 0)
        throw Backend_error("one prime of this problem needs more than 16 GB on the CUDA device");
      Chunk<T> chunk;
      std::size_t end = next;
      for (; end < tasks && (end == next || chunk.words() + words(end, false) <= budget); ++end) add(end, chunk);
      try {
        launch(chunk);
      } catch (const Out_of_device_memory&) {
        // Other threads or programs may have taken the memory: free ours, then try smaller chunks.
        if (in_flight.empty() && end == next + 1) throw;
        if (in_flight.empty()) budget = chunk.words() / 2;
        while (!in_flight.empty()) retire();
        continue;
      }
      chunk.begin_download();
      in_flight.emplace_back(next, std::move(chunk));
      next = end;
      if (in_flight.size() == 2) retire();
    }
    while (!in_flight.empty()) retire();
  }
};

}  // namespace planarc::detail::PLANARC_RUNTIME
