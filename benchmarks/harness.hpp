// What the benchmarks share: options, measurements in a process of their own, and tables.
#pragma once

#include <filesystem>
#include <functional>
#include <string>
#include <vector>

#include "planarc/core/options.hpp"

namespace bench {

struct Settings {
  std::string job;
  std::vector<std::filesystem::path> files;  ///< with folders expanded
  std::vector<std::string> columns;
  std::string csv;
  std::string chart;
  std::string msolve = "msolve";
  std::filesystem::path own_folder;
  double timeout = 60;
  long memory_megabytes = 8192;

  bool wants(const std::string& column) const;
};

/// Exits after --help or an error. Without `jobs` the program takes none.
Settings parse_settings(int argc, char** argv, const std::string& purpose, const std::vector<std::string>& jobs,
                        const std::vector<std::string>& columns);

std::string read_file(const std::filesystem::path& path);

struct Measurement {
  std::string status = "ok";  ///< or "timeout", "failed", "absent", "skipped"
  double seconds = 0;
  double megabytes = 0;  ///< the peak of the whole process
  std::string answer{};
  planarc::Statistics statistics{};
  double process_seconds = 0;  ///< of a program that does the same, from its start to its exit; 0 if there is none

  bool is_ok() const { return status == "ok"; }
};

/// The median time of up to five runs; fewer if they take long. The answer is that of the last.
/// `tidy_up` is not timed.
Measurement time_runs(const std::function<std::string()>& work, const std::function<void()>& tidy_up = nullptr);

/// Runs `work` in a child process under the limits.
Measurement isolated(const Settings& settings, const std::function<Measurement()>& work);

/// Runs a program under the limits, with this text in the file whose name replaces "{}". Its output is the answer.
Measurement run_program(const Settings& settings, std::vector<std::string> command, const std::string& input);

/// One row for each case and one column for each contender, printed as it grows.
class Table {
 public:
  /// `peer` / `own` is to be reported, over the cases on which the peer takes at least `least_seconds`.
  struct Ratio {
    std::string peer;
    std::string own;
    double least_seconds = 0.2;
  };

  Table(const Settings& settings, std::vector<Ratio> ratios);

  /// Measures the column if it is wanted. Answers with the same `question` must agree within a row.
  void add(const std::string& column, const std::string& question, const std::function<Measurement()>& measure);
  void finish_row(const std::string& name);

  /// Prints the means and writes the files. Returns the exit code: 1 if answers differed or planarc failed.
  int finish() const;

 private:
  struct Cell {
    std::string column;
    std::string question;
    Measurement measurement;
  };
  struct Row {
    std::string name;
    std::vector<Cell> cells;
    const Measurement* find(const std::string& column) const;
  };

  std::vector<double> values_of(const Ratio& ratio, double Measurement::*clock) const;
  void write_csv() const;
  void write_chart() const;

  const Settings& settings_;
  std::vector<Ratio> ratios_;
  std::vector<Row> rows_{1};
  int faults_ = 0;
};

}  // namespace bench
