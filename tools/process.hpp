// The command's dealings with the operating system: files, signals and the terminal.
#pragma once

#include <optional>
#include <stdexcept>
#include <string>

#include "planarc/core/options.hpp"

namespace planarc::tool {

class Output_error : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// From now on Ctrl-C, the timeout (0 for none) and a failed allocation in GMP end the process at once, with a message.
void install_handlers(double timeout);

/// The bytes of a file, or of standard input for "-"; empty if there is no such file.
std::optional<std::string> read_file(const std::string& path, std::size_t most_bytes);

/// Fails now, before the work, if `write_output` is sure to.
void check_output(const std::string& path);

/// Replaces the file in one step, or writes to standard output. Throws `Output_error`.
void write_output(const std::string& path, std::string_view text);

/// A callback that draws a bar on standard error once a second has passed; none unless that is a terminal.
std::function<void(const Progress&)> progress_bar();
void clear_progress_bar();

}  // namespace planarc::tool
