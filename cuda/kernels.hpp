// The kernels. Each works on a list of tasks of any mixture of sizes, so that a batch needs no more launches than
// one problem. All data of a chunk lies in one array of words, and tasks name their parts by offsets into it.
#pragma once

#include "montgomery.hpp"

namespace planarc::detail::PLANARC_RUNTIME {

/// One problem modulo one prime.
struct Task {
  Word prime;
  Word words;  ///< a `Word_table`
  Word negative;
  Word integers;
  Word length;    ///< words in each integer
  Word residues;  ///< of the integers
  Word row_starts;
  Word m;  ///< the two degrees
  Word n;
  Word points;
  Word first_thread;  ///< in the kernel that has a thread for each point
  Word scratch;       ///< for what does not fit in shared memory
  Word result;
};

/// One coefficient modulo its `primes` first primes.
struct Radix_task {
  Word primes;
  Word residues;
  Word scratch;
  Word result;
};

template <class T>
struct Chunk_view {
  Word* memory;
  const T* tasks;
  Word task_count;
  Word shared_words;

  /// Working storage for a whole block.
  PLANARC_DEVICE Word* workspace(const Thread& thread, const T& task, Word words) const {
    return words <= shared_words ? thread.shared() : memory + task.scratch;
  }
};

template <class T>
PLANARC_DEVICE void exchange_values(T& a, T& b) {
  const T kept = a;
  a = b;
  b = kept;
}

/// A block for each task, a thread for each integer.
struct Reduce_kernel : Chunk_view<Task> {
  PLANARC_DEVICE void operator()(const Thread& thread) const {
    const Task task = tasks[thread.block()];
    const Montgomery field(task.prime);
    for (Word i = thread.index(); i < task.integers; i += thread.block_size()) {
      Word value = 0;
      for (Word w = task.length; w-- > 0;)
        value = field.add(field.enter(value), field.enter(memory[task.words + w * task.integers + i]));
      memory[task.residues + i] = memory[task.negative + i] != 0 ? field.subtract(0, value) : value;
    }
  }
};

/// Sylvester's determinant for the formal degrees, so no prime and no point is unlucky. Entries are `stride` apart.
/// The bookkeeping is that of `lane_resultant`; each thread follows its own degree sequence.
PLANARC_DEVICE Word univariate_resultant(const Montgomery& field, Word* a, Word m, Word* b, Word n,
                                         std::size_t stride) {
  Word numerator = field.one();
  Word denominator = field.one();
  Word scale = field.one();
  Word sign = 0;
  for (Word lower = m < n ? m : n;;) {
    if (m < n) {
      exchange_values(a, b);
      exchange_values(m, n);
      sign ^= m & n;
    }
    for (; lower > n && lower > 1; --lower) denominator = field.multiply(denominator, scale);
    if (n == 0) break;
    const Word lead = b[n * stride];
    const Word top = a[m * stride];
    if (lead == 0) {
      numerator = field.multiply(numerator, top);
      --n;
      continue;
    }
    const Word shift = m - n;
    for (Word i = 0; i < shift; ++i) a[i * stride] = field.multiply(lead, a[i * stride]);
    for (Word i = 0; i < n; ++i)
      a[(i + shift) * stride] = field.cross(lead, a[(i + shift) * stride], top, b[i * stride]);
    scale = field.multiply(scale, lead);
    sign ^= n;
    --m;
  }
  const Word value = field.multiply(field.multiply(numerator, field.power(b[0], m)), field.invert(denominator));
  return (sign & 1) != 0 ? field.subtract(0, value) : value;
}

/// A thread for each point of each task: evaluates both polynomials there, and takes their resultant.
/// The threads' coefficients are interleaved, which avoids bank conflicts and coalesces global accesses.
struct Resultant_kernel : Chunk_view<Task> {
  PLANARC_DEVICE void operator()(const Thread& thread) const {
    const Word id = thread.block() * thread.block_size() + thread.index();
    Word lo = 0;
    for (Word hi = task_count; hi - lo > 1;) {
      const Word middle = (lo + hi) / 2;
      (tasks[middle].first_thread <= id ? lo : hi) = middle;
    }
    const Task task = tasks[lo];
    const Word point = id - task.first_thread;
    if (point >= task.points) return;

    const Montgomery field(task.prime);
    const Word rows = task.m + task.n + 2;
    const bool is_shared = std::size_t{rows} * thread.block_size() <= shared_words;
    Word* const work = is_shared ? thread.shared() + thread.index() : memory + task.scratch + point;
    const std::size_t stride = is_shared ? thread.block_size() : task.points;
    const Word x = field.enter(point);
    const Word* const starts = memory + task.row_starts;
    for (Word row = 0; row < rows; ++row) {
      Word value = 0;
      for (Word i = starts[row + 1]; i-- > starts[row];)
        value = field.add(field.multiply(value, x), memory[task.residues + i]);
      work[row * stride] = value;
    }
    memory[task.result + point] =
        univariate_resultant(field, work, task.m, work + (task.m + 1) * stride, task.n, stride);
  }
};

/// A block for each task: Newton's interpolation at 0, 1, 2, ..., between two buffers with one barrier in each round.
struct Interpolation_kernel : Chunk_view<Task> {
  PLANARC_DEVICE void operator()(const Thread& thread) const {
    const Task task = tasks[thread.block()];
    const Montgomery field(task.prime);
    const Word n = task.points;
    const Word step = thread.block_size();
    Word* from = workspace(thread, task, 3 * n);
    Word* to = from + n;
    Word* const newton = to + n;  // holds 1 / k until round k replaces it by its divided difference
    for (Word i = thread.index(); i < n; i += step) {
      from[i] = memory[task.result + i];
      newton[i] = i == 0 ? from[0] : field.invert(field.enter(i));
    }
    thread.barrier();
    for (Word k = 1; k < n; ++k) {
      const Word inverse = newton[k];
      for (Word i = k + thread.index(); i < n; i += step)
        to[i] = field.multiply(field.subtract(from[i], from[i - 1]), inverse);
      thread.barrier();
      if (thread.index() == 0) newton[k] = to[k];
      exchange_values(from, to);
    }
    thread.barrier();
    for (Word size = 1; size <= n; ++size) {
      const Word node = field.enter(n - size);
      for (Word i = thread.index(); i < size; i += step) {
        to[i] =
            field.subtract(i == 0 ? newton[n - size] : from[i - 1], i + 1 < size ? field.multiply(node, from[i]) : 0);
      }
      thread.barrier();
      exchange_values(from, to);
    }
    for (Word i = thread.index(); i < n; i += step) memory[task.result + i] = field.leave(from[i]);
  }
};

/// A block for each task. The result is the number of coefficients, then the monic gcd.
struct Gcd_kernel : Chunk_view<Task> {
  PLANARC_DEVICE void operator()(const Thread& thread) const {
    const Task task = tasks[thread.block()];
    const Montgomery field(task.prime);
    const Word step = thread.block_size();
    Word* a = workspace(thread, task, task.integers);
    Word* b = a + task.m + 1;
    for (Word i = thread.index(); i < task.integers; i += step) a[i] = memory[task.residues + i];
    thread.barrier();
    // Every thread reads the same leading coefficients, so all take the same path.
    Word a_size = a[task.m] == 0 ? 0 : task.m + 1;
    for (Word b_size = a_size == 0 ? 0 : task.n + 1; b_size > 0;) {
      const Word lead = b[b_size - 1];
      if (lead == 0) {
        --b_size;
        continue;
      }
      thread.barrier();  // what was read as a leading coefficient of b may be written once it is a
      for (; a_size >= b_size; --a_size) {
        const Word top = a[a_size - 1];
        const Word shift = a_size - b_size;
        for (Word i = thread.index(); i + 1 < a_size; i += step)
          a[i] = field.cross(lead, a[i], top, i < shift ? 0 : b[i - shift]);
        thread.barrier();
      }
      exchange_values(a, b);
      exchange_values(a_size, b_size);
    }
    if (thread.index() == 0) memory[task.result] = a_size;
    const Word inverse = a_size == 0 ? 0 : field.invert(a[a_size - 1]);
    for (Word i = thread.index(); i < a_size; i += step)
      memory[task.result + 1 + i] = field.leave(field.multiply(a[i], inverse));
  }
};

/// A thread for each prime: its field, and the inverse of the product of the primes before it.
struct Radix_setup_kernel {
  const Word* primes;
  Word count;
  Montgomery* fields;
  Word* inverses;

  PLANARC_DEVICE void operator()(const Thread& thread) const {
    const Word k = thread.block() * thread.block_size() + thread.index();
    if (k >= count) return;
    const Montgomery field(primes[k]);
    Word product = field.one();
    for (Word i = 0; i < k; ++i) product = field.multiply(product, field.enter(primes[i]));
    fields[k] = field;
    inverses[k] = field.invert(product);
  }
};

/// A block for each coefficient, a thread for each prime: Garner's algorithm. Round i takes digit i, times the
/// product of the primes before it, off all later residues.
struct Mixed_radix_kernel : Chunk_view<Radix_task> {
  Radix_setup_kernel setup;

  PLANARC_DEVICE void operator()(const Thread& thread) const {
    const Radix_task task = tasks[thread.block()];
    Word* const rest = workspace(thread, task, 2 * task.primes);
    Word* const weight = rest + task.primes;
    for (Word k = thread.index(); k < task.primes; k += thread.block_size()) {
      rest[k] = memory[task.residues + k];
      weight[k] = setup.fields[k].one();
    }
    for (Word i = 0; i < task.primes; ++i) {
      thread.barrier();
      const Word digit = setup.fields[i].multiply(rest[i], setup.inverses[i]);
      const Word radix = setup.primes[i];
      if (thread.index() == 0) memory[task.result + i] = digit;
      for (Word k = i + 1 + thread.index(); k < task.primes; k += thread.block_size()) {
        const Montgomery field = setup.fields[k];
        rest[k] = field.subtract(rest[k], field.multiply(digit, weight[k]));
        weight[k] = field.multiply(weight[k], field.enter(radix));
      }
    }
  }
};

}  // namespace planarc::detail::PLANARC_RUNTIME
