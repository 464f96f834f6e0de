// What each integer type costs for a whole job.
#include "../examples/own_integer.hpp"
#include "cases.hpp"
#include "planarc/number/boost_multiprecision.hpp"

#ifdef PLANARC_WITH_CGAL
#include "planarc/cgal/numbers.hpp"
#endif

namespace {

template <class Integer>
void add_column(const char* name, const bench::Settings& settings, bench::Table& table, const bench::Curves& curves) {
  std::vector<planarc::Polynomial_2<Integer>> converted;
  for (const auto& f : curves) converted.push_back(planarc::detail::from_poly2<Integer>(f.rows()));
  table.add(name, "answer",
            [&] { return bench::measure_job<planarc::Kernel<Integer>>(settings, converted, {.threads = 1}); });
}

}  // namespace

int main(int argc, char** argv) {
  using namespace bench;
  return guarded([&] {
    const Settings settings =
        parse_settings(argc, argv, "Times a job with each integer type.", {"analyze", "solve", "arrange"},
                       {"mpz_class", "mpz_int", "cpp_int", "Gmpz", "own_class"});
    return run_cases(settings,
                     {{"mpz_int", "mpz_class", 0},
                      {"cpp_int", "mpz_class", 0},
                      {"Gmpz", "mpz_class", 0},
                      {"own_class", "mpz_class", 0}},
                     [&](Table& table, const Curves& curves) {
                       add_column<mpz_class>("mpz_class", settings, table, curves);
                       add_column<boost::multiprecision::mpz_int>("mpz_int", settings, table, curves);
                       add_column<boost::multiprecision::cpp_int>("cpp_int", settings, table, curves);
#ifdef PLANARC_WITH_CGAL
                       add_column<CGAL::Gmpz>("Gmpz", settings, table, curves);
#endif
                       add_column<Own_integer>("own_class", settings, table, curves);
                     });
  });
}
