// CGAL's Arrangement_2 on planarc's traits. Usage: cgal_traits arrange|check FILE
#include "planarc/cgal/arrangement_traits.hpp"
// After the traits, which configure CGAL.
#include "cgal_driver.hpp"

namespace {

using Traits = planarc::Cgal_arrangement_traits<>;

std::vector<Traits::Curve_2> curves_of(const bench::Polynomials& input) {
  std::vector<Traits::Curve_2> curves;
  for (const auto& f : input) curves.push_back(Traits().construct_curve_2_object()(f));
  return curves;
}

void arrange_on_ours(const bench::Polynomials& input, const bench::Report& report) {
  insert_all(Traits(), curves_of(input), report);
}

/// Also runs CGAL's own validation, and gives the counts in full.
void check(const bench::Polynomials& input, const bench::Report& report) {
  const std::vector<Traits::Curve_2> curves = curves_of(input);
  CGAL::Arrangement_2<Traits> map;
  CGAL::insert(map, curves.begin(), curves.end());
  report.print((map.is_valid() ? "valid; " : "INVALID; ") + std::to_string(map.number_of_vertices()) + " vertices; " +
               bench::cgal_arrangement_answer(map));
}

}  // namespace

int main(int argc, char** argv) {
  return bench::run_jobs(argc, argv, {{"arrange", arrange_on_ours}, {"check", check}});
}
