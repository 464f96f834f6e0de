// The symbolic steps on R = res(f, f_y), beside FLINT, and the modular kernel beside the processor's limit.
#include "cases.hpp"
#include "unvectorized.hpp"

#ifdef PLANARC_WITH_FLINT
#include "planarc/backend/flint_backend.hpp"
// After the back-end, which includes GMP first.
#include <flint/fmpz_poly_factor.h>
#endif

namespace bench {
namespace {

using namespace planarc::detail;

std::string digest(const Poly& p) {
  return std::to_string(degree(p)) + ":" + std::to_string(Prime_ring(1'000'003).evaluate(p, 12345)) + " ";
}

std::string digest(const std::map<long, long>& degrees) {
  std::string text;
  for (const auto& [multiplicity, size] : degrees)
    text += std::to_string(size) + "^" + std::to_string(multiplicity) + " ";
  return text;
}

/// Times `work` on each curve, or on each resultant, with one thread.
template <class Input>
Measurement measure(const Settings& settings, const std::vector<Input>& inputs,
                    const std::function<std::string(const Input&)>& work) {
  return isolated(settings, [&] {
    return time_runs([&] {
      std::string answer;
      for (const Input& input : inputs) answer += work(input);
      return answer;
    });
  });
}

/// Sixteen primes: reduction, evaluation, Euclid and interpolation, but no remaindering.
struct Kernel_trial {
  Poly2 f;
  Poly2 g = derivative_y(f);
  Resultant_job job{f, g, resultant_size(f, g)};
  std::vector<Residue> primes = primes_covering(0, 16);

  std::string run(const Modular_kernels& kernels) const {
    std::vector<Residue> residues(primes.size() * job.points);
    for (int k = 0; k < count(primes); k += kernels.lanes)
      kernels.resultant(job, &primes[k], &residues[k], count(primes));
    return std::to_string(std::accumulate(residues.begin(), residues.end(), 0UL));
  }
};

#ifdef PLANARC_WITH_FLINT
std::string flint_gcd(const Poly& r) {
  Flint_poly p(r);
  Flint_poly slope;
  Flint_poly common;
  fmpz_poly_derivative(slope.get(), p.get());
  fmpz_poly_gcd(common.get(), p.get(), slope.get());
  fmpz_poly_primitive_part(common.get(), common.get());
  return digest(common.to_poly());
}

std::string flint_square_free(const Poly& r) {
  fmpz_poly_factor_struct factors;
  fmpz_poly_factor_init(&factors);
  fmpz_poly_factor_squarefree(&factors, Flint_poly(r).get());
  std::map<long, long> degrees;
  for (long i = 0; i < factors.num; ++i) degrees[factors.exp[i]] += factors.p[i].length - 1;
  fmpz_poly_factor_clear(&factors);
  return digest(degrees);
}
#endif

void fill_algebra_row(const Settings& settings, Table& table, const Curves& input) {
  const std::vector<Poly2> curves = reduced_curves(input);
  std::vector<Poly> resultants;
  resultants.reserve(curves.size());
  for (const Poly2& f : curves) resultants.push_back(resultant(f, derivative_y(f)));
  const auto on_curves = [&](const char* column, const char* question,
                             const std::function<std::string(const Poly2&)>& work) {
    table.add(column, question, [&] { return measure(settings, curves, work); });
  };
  const auto on_resultants = [&](const char* column, const char* question,
                                 const std::function<std::string(const Poly&)>& work) {
    table.add(column, question, [&] { return measure(settings, resultants, work); });
  };
  on_curves("resultant", "R", [](const Poly2& f) { return digest(resultant(f, derivative_y(f))); });
  on_resultants("gcd", "gcd", [](const Poly& r) { return digest(gcd(r, derivative(r))); });
  on_resultants("square_free", "factors", [](const Poly& r) {
    std::map<long, long> degrees;
    for (const Factor& factor : square_free_factors(r)) degrees[factor.multiplicity] += degree(factor.base);
    return digest(degrees);
  });
#ifdef PLANARC_WITH_FLINT
  on_curves("flint_res", "R",
            [](const Poly2& f) { return digest(planarc::Flint_backend::resultant(f, derivative_y(f))); });
  on_resultants("flint_gcd", "gcd", flint_gcd);
  on_resultants("flint_sqf", "factors", flint_square_free);
#else
  table.add("flint_res", "R", [] { return Measurement{"absent"}; });
#endif
  std::vector<std::unique_ptr<Kernel_trial>> trials;
  for (const Poly2& f : curves) trials.emplace_back(new Kernel_trial{f});
  for (const auto& column : {std::pair{"kernel", &modular_kernels()},
                             {"scalar_kernel", &modular_kernels(planarc::Simd::scalar)},
                             {"unvectorized", &unvectorized_kernels()}}) {
    table.add(column.first, "images", [&] {
      return measure<std::unique_ptr<Kernel_trial>>(settings, trials,
                                                    [&](const auto& trial) { return trial->run(*column.second); });
    });
  }
}

#ifdef __x86_64__
/// Independent modular products in registers: nothing but the three multiplications that each needs.
__attribute__((target("avx2,fma"))) double multiply_in_registers(long rounds) {
  using L = Lanes<4, 1>;
  const Lane_field<L> field(L::all(67'108'859));
  std::array<L, 10> values{};
  for (int i = 0; i < count(values); ++i) values[i] = L::all(i + static_cast<double>(rounds % 1000));
  for (long round = 0; round < rounds; ++round) {
#pragma GCC unroll 10
    for (L& value : values) value = field.multiply(value, value);
  }
  double sum = 0;
  for (const L& value : values) sum += value.get(0) + value.get(3);
  return sum;
}

/// Counts the products in the inner loops for a dense curve, and compares their rate with that peak. The kernel can
/// beat it, since several of its products share one reduction; the load on the multipliers says what is left to gain.
void report_peak() {
  if (!planarc::is_available(planarc::Simd::avx2)) return;
  constexpr long rounds = 10'000'000;
  const double peak = 40.0 * rounds / time_runs([] { return std::to_string(multiply_in_registers(rounds)); }).seconds;
  constexpr int n = 30;
  Poly2 f(n + 1);
  for (int j = 0; j <= n; ++j) {
    for (int i = 0; i + j <= n; ++i) f[j].emplace_back(1 + (i * 7919 + j * j * 104729 + i * i * j) % 1021);
  }
  constexpr double points = n * (n - 1) + 2;
  constexpr double evaluation = (n + 1) * (n + 2) / 4.0;  // all for each point
  constexpr double euclid = 1.5 * n * (n - 1);
  constexpr double interpolation = points / 4;
  constexpr double products = evaluation + euclid + interpolation;
  constexpr double reductions = evaluation / products_per_reduction + euclid / 3 + interpolation / nodes_per_pass;
  const Kernel_trial trial{f};
  const double rate =
      16 * points * products / time_runs([&] { return trial.run(modular_kernels(planarc::Simd::avx2)); }).seconds;
  std::printf(
      "AVX2 kernel on a dense curve of degree %d: %.2f billion products a second, %.0f%% of the peak of %.2f billion "
      "reduced ones; the multipliers are %.0f%% busy\n",
      n, rate / 1e9, 100 * rate / peak, peak / 1e9, 100 * rate / peak * (products + 2 * reductions) / (3 * products));
}
#else
void report_peak() {}
#endif

}  // namespace
}  // namespace bench

int main(int argc, char** argv) {
  using namespace bench;
  return guarded([&] {
    Settings settings = parse_settings(argc, argv, "Times resultants, gcds and square-free factorizations.", {},
                                       {"resultant", "gcd", "square_free", "flint_res", "flint_gcd", "flint_sqf",
                                        "kernel", "scalar_kernel", "unvectorized"});
    settings.job = "algebra";
    const planarc::Options serial{.threads = 1};
    const planarc::detail::Call<> call(serial);
    report_peak();
    return run_cases(settings,
                     {{"flint_res", "resultant"},
                      {"flint_gcd", "gcd", 0},
                      {"flint_sqf", "square_free", 0},
                      {"scalar_kernel", "kernel", 0.001},
                      {"unvectorized", "kernel", 0.001}},
                     [&](Table& table, const Curves& curves) { fill_algebra_row(settings, table, curves); });
  });
}
