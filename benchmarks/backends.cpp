// The CPU and the GPU on resultants of growing size, to find where the GPU starts to win.
#include "cases.hpp"
#include "families.hpp"
#include "planarc/backend/cuda_backend.hpp"

int main() {
  using namespace planarc;
  return bench::guarded([] {
    const Cuda_backend gpu;
    const Options all_cores;
    const detail::Call<> call(all_cores);
    bench::Families source(1);
    std::printf("%8s%8s%12s%12s%12s\n", "degree", "bits", "work", "cpu ms", "cuda ms");
    double crossover = 0;
    for (const int bits : {10, 256, 2048}) {
      for (const int degree : {6, 9, 12, 16, 24, 32}) {
        const Coefficient_rows f = source.dense(degree, bits).rows();
        const Coefficient_rows g = detail::derivative_y(f);
        const auto time = [&](const auto& backend) {
          return bench::time_runs([&] { return backend.resultant(f, g).back().get_str(16); });
        };
        const bench::Measurement on_cpu = time(Cpu_backend());
        const bench::Measurement on_gpu = time(gpu);
        if (on_cpu.answer != on_gpu.answer) return 1;
        std::printf("%8d%8d%12.2g%12.3f%12.3f\n", degree, bits, Cuda_backend::work(f, g), on_cpu.seconds * 1e3,
                    on_gpu.seconds * 1e3);
        if (on_cpu.seconds < on_gpu.seconds) crossover = std::max(crossover, Cuda_backend::work(f, g));
      }
    }
    std::printf("The CPU's largest win has work %.2g: use Cuda_backend::where_faster(%.2g).\n", crossover,
                1.5 * crossover);
    return 0;
  });
}
