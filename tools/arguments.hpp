// The command line, parsed and checked.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "planarc/core/options.hpp"
#include "planarc/shape/shape.hpp"

namespace planarc::tool {

enum Exit_code { done = 0, failure = 1, bad_input = 2, infinitely_many = 3, over_limit = 4, interrupted = 130 };

struct Arguments {
  std::string command;
  std::vector<std::string> inputs;
  std::string output;  ///< empty or "-" for standard output
  std::string variables;
  std::string backend = "auto";
  Options options;
  double timeout = 0;
  int digits = 0;
  bool json = false;
  bool full = false;
  bool graphml = false;
  bool one_graph = false;
  bool stats = false;

  Operation operation = Operation::unite;
  Fill_rule fill_rule = Fill_rule::nonzero;
  double tolerance = 0;
  bool reverse = false;

  std::string window;
  int width = 720;
  int height = 540;
  bool fill = false;
  bool graph = false;

  /// What follows the last point of `output`, in lower case.
  std::string output_ending() const;
};

/// Returns an exit code if there is nothing more to do: after help, the version, or a usage error.
std::optional<int> parse_arguments(int argc, char** argv, Arguments& arguments);

/// Defined beside the back-ends, which it lists.
std::string version_text();

}  // namespace planarc::tool
