#pragma once

#include <sys/wait.h>

#include <filesystem>
#include <fstream>

#include "support/test.hpp"

namespace test {

inline std::string contents(const std::filesystem::path& file) {
  std::ostringstream text;
  text << std::ifstream(file).rdbuf();
  return text.str();
}

/// Runs shell commands in an empty folder of its own, with planarc on the path.
class Shell {
 public:
  struct Result {
    int code;
    std::string out;
    std::string errors;
  };

  Shell() {
    std::string name = std::filesystem::temp_directory_path() / "planarc-test-XXXXXX";
    REQUIRE(mkdtemp(name.data()) != nullptr);
    folder_ = name;
    std::filesystem::create_directory(folder_ / "work");
  }
  ~Shell() { std::filesystem::remove_all(folder_); }
  Shell(const Shell&) = delete;
  Shell& operator=(const Shell&) = delete;

  Result run(const std::string& command) const {
    std::ofstream(folder_ / "script") << "PATH='" PLANARC_COMMAND_FOLDER "':$PATH\nDATA='" PLANARC_SOURCE_FOLDER
                                         "/data'\n"
                                      << command << '\n';
    const int status =
        std::system(("cd '" + folder_.string() + "/work' && bash ../script >../out 2>../errors </dev/null").c_str());
    return {WEXITSTATUS(status), contents(folder_ / "out"), contents(folder_ / "errors")};
  }

 private:
  std::filesystem::path folder_;
};

}  // namespace test
