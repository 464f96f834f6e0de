// Whole jobs beside CGAL and msolve.
#include "cases.hpp"

namespace bench {
namespace {

using planarc::Lifter;
using System = std::array<planarc::Polynomial_2<>, 2>;

Measurement cgal(const Settings& settings, const std::string& program, const std::string& job, const Curves& curves) {
  return run_peer(settings, {settings.own_folder / program, job, "{}"}, cgal_text(curves));
}

/// The number of real solutions of all the systems. The time to start the program is taken off `seconds`.
Measurement msolve(Settings settings, const std::vector<System>& systems) {
  const auto run = [&](const std::string& equations) {
    return run_program(settings, {settings.msolve, "-t", "1", "-f", "{}"}, "x,y\n0\n" + equations + "\n");
  };
  static const double start_up = std::min({run("x,y").seconds, run("x,y").seconds, run("x,y").seconds});
  Measurement total;
  long solutions = 0;
  for (const auto& [f, g] : systems) {
    const auto text = [](const planarc::Polynomial_2<>& p) {
      std::string spaced = planarc::detail::to_text(p.rows());
      std::erase(spaced, ' ');
      return spaced;
    };
    Measurement one = run(text(f) + ",\n" + text(g));
    if (!one.is_ok()) return one;
    // Each solution is a list of two intervals, inside three more lists.
    int depth = 0;
    for (const char c : one.answer) {
      depth += static_cast<int>(c == '[') - static_cast<int>(c == ']');
      solutions += static_cast<long>(c == '[' && depth == 4);
    }
    total.seconds += std::max(one.seconds - start_up, 0.0);
    total.process_seconds += one.process_seconds;
    total.megabytes = std::max(total.megabytes, one.megabytes);
    settings.timeout = std::max(settings.timeout - one.seconds, 1e-3);
  }
  total.answer = std::to_string(solutions);
  return total;
}

std::vector<System> critical_systems(const Curves& curves) {
  const planarc::Options serial{.threads = 1};
  const planarc::detail::Call<> call(serial);
  std::vector<System> systems;
  for (const auto& f : reduced_curves(curves)) {
    systems.push_back({planarc::Polynomial_2<>(f), planarc::Polynomial_2<>(planarc::detail::derivative_y(f))});
  }
  return systems;
}

Measurement bisolve(const Settings& settings, const std::vector<System>& systems) {
  return isolated(settings, [&] {
    return time_runs([&] {
      std::size_t solutions = 0;
      for (const auto& [f, g] : systems) solutions += planarc::solve(f, g, {.threads = 1}).size();
      return std::to_string(solutions);
    });
  });
}

/// The library, and then the command, which also reads the expanded polynomials and writes JSON.
Measurement library_and_command(const Settings& settings, const Curves& curves) {
  Measurement result = measure_job(settings, curves, {.threads = 1});
  if (!result.is_ok()) return result;
  std::string input;
  for (const auto& f : curves) input += planarc::detail::to_text(f.rows()) + ";\n";
  std::vector<double> times;
  for (double spent = 0; times.size() < 5 && spent < 1; spent += times.back()) {
    const Measurement run =
        run_program(settings, {settings.own_folder / "planarc", settings.job, "{}", "--json", "--threads=1"}, input);
    if (run.status == "absent") return result;
    if (!run.is_ok()) return {run.status};
    times.push_back(run.seconds);
  }
  std::sort(times.begin(), times.end());
  result.process_seconds = times[times.size() / 2];
  return result;
}

bool is_circle(const planarc::Polynomial_2<>& f) {
  const auto& rows = f.rows();
  if (rows.size() != 3 || rows[0].size() != 3 || rows[1].size() > 1 || rows[2].size() != 1 || rows[0][2] != rows[2][0])
    return false;
  const mpz_class linear_y = rows[1].empty() ? 0 : rows[1][0];
  return rows[0][1] * rows[0][1] + linear_y * linear_y > 4 * rows[0][0] * rows[2][0];
}

void fill_row(const Settings& settings, Table& table, const Curves& curves) {
  const std::string& job = settings.job;
  if (job == "solve" && curves.size() != 2) throw planarc::Input_error("a file for solve needs two equations");
  table.add("planarc", job, [&] { return library_and_command(settings, curves); });
  table.add("two_threads", job, [&] { return measure_job(settings, curves, {.threads = 2}); });
  if (job == "analyze") {
    table.add("paper", job, [&] { return measure_job(settings, curves, {.threads = 1, .lifter = Lifter::paper}); });
    table.add("lift", job, [&] { return measure_job(settings, curves, {.threads = 1, .lifter = Lifter::lift}); });
    table.add("bisolve", "critical points", [&] { return bisolve(settings, critical_systems(curves)); });
    table.add("msolve", "critical points", [&] { return msolve(settings, critical_systems(curves)); });
  }
  if (job == "solve") table.add("msolve", job, [&] { return msolve(settings, {{curves[0], curves[1]}}); });
  table.add("cgal", job, [&] { return cgal(settings, "cgal_peer", job, curves); });
  if (job != "arrange") return;
  table.add("cgal_circles", job, [&] {
    return std::all_of(curves.begin(), curves.end(), is_circle) ? cgal(settings, "cgal_peer", "circles", curves)
                                                                : Measurement{"skipped"};
  });
  table.add("our_traits", job, [&] { return cgal(settings, "cgal_traits", job, curves); });
}

}  // namespace
}  // namespace bench

int main(int argc, char** argv) {
  using namespace bench;
  return guarded([&] {
    const Settings settings = parse_settings(
        argc, argv, "Times planarc and its peers, and compares their answers.", {"analyze", "solve", "arrange"},
        {"planarc", "two_threads", "paper", "lift", "bisolve", "msolve", "cgal", "cgal_circles", "our_traits"});
    return run_cases(settings,
                     {{"cgal", "planarc"},
                      {"msolve", "planarc"},
                      {"cgal_circles", "planarc"},
                      {"cgal", "our_traits"},
                      {"paper", "planarc", 0},
                      {"lift", "planarc", 0},
                      {"bisolve", "planarc", 0},
                      {"planarc", "two_threads"}},
                     [&](Table& table, const Curves& curves) { fill_row(settings, table, curves); });
  });
}
