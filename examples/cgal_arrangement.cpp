#include <planarc/cgal/arrangement_traits.hpp>
// Then CGAL's own headers.
#include <CGAL/Arrangement_2.h>

#include <iostream>

using Traits = planarc::Cgal_arrangement_traits<CGAL::Gmpz>;  // was CGAL::Arr_algebraic_segment_traits_2<CGAL::Gmpz>

int main() {
  const Traits traits;
  CGAL::Arrangement_2<Traits> map(&traits);
  const auto x = CGAL::shift(Traits::Polynomial_2(1), 1, 0);
  const auto y = CGAL::shift(Traits::Polynomial_2(1), 1, 1);
  CGAL::insert(map, traits.construct_curve_2_object()(x * x + y * y - 1));
  CGAL::insert(map, traits.construct_curve_2_object()(y - x * x * x));
  std::cout << map.number_of_faces() << " faces\n";
}
