// Compares planarc with CGAL on small degenerate curves, pairs and arrangements.
// Usage: cgal_differential CASES SEED, with cgal_peer beside it. Exits with 1 if an answer differs.
#include <iostream>
#include <sstream>

#include "cases.hpp"
#include "support/degenerate.hpp"

namespace {

bench::Curves make_case(const std::string& job, test::Degenerate_curves& source) {
  if (job == "analyze") return source.curves(1, 3, 6);
  if (job == "arrange") return source.curves(source.between(2, 4), 2, 4);
  for (;;) {
    bench::Curves pair = source.curves(2, 2, 4);
    if (planarc::detail::is_constant(planarc::detail::gcd(pair[0].rows(), pair[1].rows()))) return pair;
  }
}

void show(const char* verdict, const std::string& job, const bench::Curves& curves) {
  std::cout << verdict << ": " << job;
  for (const auto& f : curves) std::cout << " '" << f << "'";
  std::cout << std::endl;
}

int compare(const std::filesystem::path& peer, long cases, std::uint64_t seed) {
  constexpr std::size_t batch_size = 50;
  bench::Settings limits;
  limits.timeout = 30;
  test::Degenerate_curves source(seed);
  long agreed = 0;
  long differed = 0;
  long unanswered = 0;
  for (int batch = 0; agreed + differed < cases; ++batch) {
    const std::string job = std::array{"analyze", "solve", "arrange"}[batch % 3];
    std::vector<bench::Curves> problems;
    std::string input;
    while (problems.size() < batch_size) input += bench::cgal_text(problems.emplace_back(make_case(job, source)));
    const bench::Measurement run = bench::run_program(limits, {peer, job, "{}"}, input);
    if (run.status == "absent") throw std::runtime_error("cgal_peer is not built");
    std::istringstream lines(run.answer);
    for (const bench::Curves& problem : problems) {
      std::string theirs;
      if (!std::getline(lines, theirs)) {  // CGAL has crashed or hangs; the rest of the batch is dropped
        show("no answer from CGAL", job, problem);
        ++unanswered;
        break;
      }
      const bool agrees = theirs.substr(theirs.find(' ') + 1) == bench::own_answer(job, problem, {.threads = 1});
      ++(agrees ? agreed : differed);
      if (!agrees) show("DIFFERENT", job, problem);
    }
  }
  std::cout << agreed << " agree, " << differed << " differ, " << unanswered << " without an answer from CGAL\n";
  return differed == 0 ? 0 : 1;
}

}  // namespace

int main(int argc, char** argv) {
  return bench::guarded([&] {
    if (argc != 3) throw std::invalid_argument("usage: cgal_differential CASES SEED");
    return compare(std::filesystem::path(argv[0]).parent_path() / "cgal_peer", std::stol(argv[1]), std::stoul(argv[2]));
  });
}
