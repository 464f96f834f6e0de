// CGAL's own kernel and traits. Usage: cgal_peer analyze|solve|arrange|circles FILE
#include <CGAL/config.h>
// The others need the configuration first.
#include <CGAL/Algebraic_kernel_d_2.h>
#include <CGAL/Arr_algebraic_segment_traits_2.h>
#include <CGAL/Arr_circle_segment_traits_2.h>
#include <CGAL/Exact_predicates_exact_constructions_kernel.h>

#include "cgal_driver.hpp"

namespace {

using Their_traits = CGAL::Arr_algebraic_segment_traits_2<CGAL::Gmpz>;
using Algebraic_kernel = Their_traits::Algebraic_kernel_d_2;
using bench::Polynomials;
using bench::Report;

void analyze(const Polynomials& input, const Report& report) {
  const Algebraic_kernel kernel;
  std::string text;
  for (const auto& f : input) {
    const auto curve = kernel.construct_curve_2_object()(CGAL::make_square_free(f));
    bench::Curve_answer answer(curve.status_line_of_interval(0).number_of_events());
    for (int e = 0; e < curve.number_of_status_lines_with_event(); ++e) {
      const auto& line = curve.status_line_at_event(e);
      std::vector<std::pair<long, long>> branches{line.number_of_branches_approaching_minus_infinity()};
      for (int p = 0; p < line.number_of_events(); ++p) branches.emplace_back(line.number_of_incident_branches(p));
      branches.emplace_back(line.number_of_branches_approaching_plus_infinity());
      answer.add_event(line.covers_line(), branches, curve.status_line_of_interval(e + 1).number_of_events());
    }
    text += answer.text();
  }
  report.print(text);
}

void solve(const Polynomials& input, const Report& report) {
  const Algebraic_kernel kernel;
  std::vector<std::pair<Algebraic_kernel::Algebraic_real_2, Algebraic_kernel::Multiplicity_type>> found;
  kernel.solve_2_object()(CGAL::make_square_free(input.at(0)), CGAL::make_square_free(input.at(1)),
                          std::back_inserter(found));
  report.print(std::to_string(found.size()));
}

void arrange(const Polynomials& input, const Report& report) {
  const Their_traits traits;
  std::vector<Their_traits::Curve_2> curves;
  for (const auto& f : input) curves.push_back(traits.construct_curve_2_object()(CGAL::make_square_free(f)));
  insert_all(traits, curves, report);
}

/// Requires: every polynomial is a circle of positive radius.
void circles(const Polynomials& input, const Report& report) {
  using Number = CGAL::Epeck::FT;
  using Circle_traits = CGAL::Arr_circle_segment_traits_2<CGAL::Epeck>;
  std::vector<Circle_traits::Curve_2> curves;
  for (const auto& f : input) {
    const auto ratio = [&](const CGAL::Gmpz& c, int divisor) {
      std::stringstream text;
      text << CGAL::Gmpq(c, f[2][0] * divisor);
      Number::Exact_type exact;
      text >> exact;
      return exact;
    };
    const Number::Exact_type x = ratio(f[0][1], -2);
    const Number::Exact_type y = ratio(f[1][0], -2);
    const Number::Exact_type squared_radius = x * x + y * y - ratio(f[0][0], 1);
    curves.emplace_back(CGAL::Epeck::Circle_2({Number(x), Number(y)}, Number(squared_radius)));
  }
  insert_all(Circle_traits(), curves, report);
}

}  // namespace

int main(int argc, char** argv) {
  return bench::run_jobs(argc, argv,
                         {{"analyze", analyze}, {"solve", solve}, {"arrange", arrange}, {"circles", circles}});
}
