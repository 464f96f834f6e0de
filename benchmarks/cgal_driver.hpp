// What the programs that run CGAL share. For each problem in a file they print the seconds and the answer.
#pragma once

#include <CGAL/Arrangement_2.h>
#include <CGAL/Gmpz.h>
#include <CGAL/Polynomial.h>

#include <chrono>
#include <fstream>
#include <iostream>

#include "answers.hpp"

namespace bench {

using Polynomials = std::vector<CGAL::Polynomial<CGAL::Polynomial<CGAL::Gmpz>>>;

/// The clock stops before CGAL's structures are freed.
class Report {
 public:
  void print(const std::string& answer) const {
    std::cout << std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count() << ' ' << answer
              << std::endl;
  }

 private:
  std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

template <class T>
void insert_all(const T& traits, const std::vector<typename T::Curve_2>& curves, const Report& report) {
  CGAL::Arrangement_2<T> map(&traits);
  CGAL::insert(map, curves.begin(), curves.end());
  report.print(bench::cgal_arrangement_answer(map));
}

inline int run_jobs(int argc, char** argv,
                    const std::map<std::string, void (*)(const Polynomials&, const Report&)>& jobs) try {
  std::ifstream in(argc == 3 ? argv[2] : "");
  if (!in || !jobs.contains(argv[1]))
    throw std::invalid_argument("the arguments are a job and a file in CGAL's format");
  for (std::size_t size = 0; in >> size;) {
    Polynomials input(size);
    for (auto& f : input) in >> f;
    jobs.at(argv[1])(input, Report());
  }
  return 0;
} catch (const std::exception& error) {
  std::cerr << argv[0] << ": " << error.what() << '\n';
  return 2;
}

}  // namespace bench
