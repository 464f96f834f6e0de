// Unions beside Skia's, each from paths to an outline in doubles.
#include <algorithm>
#include <chrono>

#include "cases.hpp"
#include "scenes.hpp"

namespace bench {
namespace {

struct Union {
  double seconds;
  double pieces;
};

/// A fill rule, and one path, or two with `|` between them.
struct Case {
  planarc::Fill_rule rule;
  std::vector<planarc::Path> paths;
  std::string line;  ///< in the plainest spelling

  explicit Case(const std::string& text)
      : rule(text.starts_with("evenodd") ? planarc::Fill_rule::even_odd : planarc::Fill_rule::nonzero),
        line(text.substr(0, text.find(' '))) {
    std::istringstream operands(text.substr(line.size()));
    for (std::string data; std::getline(operands, data, '|');) {
      line += paths.empty() ? " " : " | ";
      line += to_string(paths.emplace_back(planarc::parse_path(data)));
    }
  }
};

/// The best of five runs.
Union unite(const Case& input) {
  const planarc::Options serial{.threads = 1};
  Union best{1e300, 0};
  for (int run = 0; run < 5; ++run) {
    const auto start = std::chrono::steady_clock::now();
    const planarc::Path outline =
        planarc::combine(planarc::Operation::unite, input.paths, input.rule, serial).outline({}, serial);
    best = {std::min(best.seconds, std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count()),
            static_cast<double>(outline.pieces().size())};
  }
  return best;
}

/// Cases on which Skia fails are left out.
bool compare(const Settings& settings, const std::string& name, const std::string& text) {
  std::vector<Case> cases;
  std::string plain;
  std::istringstream lines(text);
  for (std::string line; std::getline(lines, line);) plain += cases.emplace_back(line).line + "\n";
  const Measurement peer =
      run_program(settings, {"python3", PLANARC_SOURCE_FOLDER "/benchmarks/skia_peer.py", "{}"}, plain);
  if (!peer.is_ok()) return false;
  std::istringstream answers(peer.answer);
  std::vector<double> ratios;
  Union own{0, 0};
  Union skia{0, 0};
  for (const Case& input : cases) {
    Union theirs{};
    answers >> theirs.seconds >> theirs.pieces;
    if (theirs.pieces < 0) continue;
    const Union ours = unite(input);
    ratios.push_back(ours.seconds / theirs.seconds);
    own = {own.seconds + ours.seconds, own.pieces + ours.pieces};
    skia = {skia.seconds + theirs.seconds, skia.pieces + theirs.pieces};
  }
  std::sort(ratios.begin(), ratios.end());
  std::printf("%-16s%7zu%12.5f%12.5f%13.2f%14.2f%14.3f\n", name.c_str(), ratios.size(), own.seconds, skia.seconds,
              own.seconds / skia.seconds, ratios.at(ratios.size() / 2), own.pieces / skia.pieces);
  return true;
}

}  // namespace
}  // namespace bench

int main(int argc, char** argv) {
  using namespace bench;
  return guarded([&] {
    const Settings settings = parse_settings(
        argc, argv, "Times unions beside Skia; benchmarks/skia_peer.py describes the files.", {}, {"planarc"});
    if (!run_program(settings, {"python3", "-c", "import pathops, fontTools; print(1)"}, "").is_ok()) {
      std::printf("Skipped for want of Skia: pip install skia-pathops fonttools\n");
      return 0;
    }
    std::vector<std::pair<std::string, std::string>> rows;
    for (const int n : {200, 2000}) {
      std::string line = "nonzero";
      for (planarc::Path& path : Scenes(1).blobs(n).paths()) line.append(" ").append(to_string(path.close()));
      rows.emplace_back("blobs " + std::to_string(n), line + "\n");
    }
    for (const std::filesystem::path& file : settings.files) rows.emplace_back(file.stem().string(), read_file(file));
    std::printf("%-16s%7s%12s%12s%13s%14s%14s\n", "", "cases", "planarc", "skia", "time ratio", "median ratio",
                "piece ratio");
    for (const auto& [name, cases] : rows) {
      if (!compare(settings, name, cases)) throw std::runtime_error("Skia did not finish " + name);
    }
    return 0;
  });
}
