#include <CLI/CLI.hpp>
#include <algorithm>
#include <fstream>

#include "harness.hpp"

namespace bench {

bool Settings::wants(const std::string& column) const {
  return std::find(columns.begin(), columns.end(), column) != columns.end();
}

Settings parse_settings(int argc, char** argv, const std::string& purpose, const std::vector<std::string>& jobs,
                        const std::vector<std::string>& columns) {
  Settings settings;
  settings.columns = columns;
  std::vector<std::string> paths;
  CLI::App app(purpose);
  if (!jobs.empty()) app.add_option("JOB", settings.job)->required()->check(CLI::IsMember(jobs));
  app.add_option("PATH", paths, "Files of curves, or folders of .txt, .nix, .xalci and .ms files")
      ->check(CLI::ExistingPath);
  app.add_option("--columns", settings.columns, "Separated by commas; default: all")
      ->delimiter(',')
      ->allow_extra_args(false)
      ->check(CLI::IsMember(columns));
  app.add_option("--csv", settings.csv, "Also write every measurement, with phases and memory, to this file");
  app.add_option("--chart", settings.chart, "Also draw the ratios, as SVG");
  app.add_option("--timeout", settings.timeout, "Seconds for each measurement (60)")->check(CLI::PositiveNumber);
  app.add_option("--memory", settings.memory_megabytes, "Megabytes for each measurement (8192)")
      ->check(CLI::PositiveNumber);
  app.add_option("--msolve", settings.msolve, "The msolve program, if it is not on the PATH")->envname("MSOLVE");
  try {
    app.parse(argc, argv);
  } catch (const CLI::ParseError& error) {
    std::exit(app.exit(error) == 0 ? 0 : 2);
  }
  settings.own_folder = std::filesystem::path(argv[0]).parent_path();
  for (const std::string& path : paths) {
    if (!std::filesystem::is_directory(path)) {
      settings.files.emplace_back(path);
      continue;
    }
    const auto first = static_cast<long>(settings.files.size());
    for (const auto& entry : std::filesystem::recursive_directory_iterator(path)) {
      const std::string type = entry.path().extension();
      if (type == ".txt" || type == ".nix" || type == ".xalci" || type == ".ms") settings.files.push_back(entry.path());
    }
    std::sort(settings.files.begin() + first, settings.files.end());
  }
  return settings;
}

std::string read_file(const std::filesystem::path& path) {
  std::ostringstream text;
  text << std::ifstream(path, std::ios::binary).rdbuf();
  return text.str();
}

}  // namespace bench
