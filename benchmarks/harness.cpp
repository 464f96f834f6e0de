// Measurements in child processes.
#include "harness.hpp"

#include <sys/resource.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <csignal>
#include <cstdio>
#include <cstring>
#include <fstream>
#include <system_error>

namespace bench {
namespace {

using Clock = std::chrono::steady_clock;
constexpr int not_found = 127;

double since(Clock::time_point start) { return std::chrono::duration<double>(Clock::now() - start).count(); }

/// What `body` prints becomes the answer.
Measurement in_child(const Settings& settings, const std::function<void()>& body) {
  std::fflush(nullptr);
  std::array<int, 2> channel{};
  const Clock::time_point start = Clock::now();
  const pid_t child = pipe(channel.data()) == 0 ? fork() : -1;
  if (child < 0) throw std::system_error(errno, std::generic_category(), "cannot start a process");
  if (child == 0) {
    dup2(channel[1], STDOUT_FILENO);
    const auto bytes = static_cast<rlim_t>(settings.memory_megabytes) << 20;
    const rlimit memory{bytes, bytes};
    setrlimit(RLIMIT_DATA, &memory);
    const auto microseconds = static_cast<long>(settings.timeout * 1e6) + 1;
    const itimerval timer{{0, 0}, {microseconds / 1'000'000, microseconds % 1'000'000}};
    setitimer(ITIMER_REAL, &timer, nullptr);
    try {
      body();
    } catch (const std::exception& error) {
      std::fprintf(stderr, "%s\n", error.what());
      _exit(1);
    }
    _exit(std::fflush(stdout) == 0 ? 0 : 1);
  }
  close(channel[1]);
  Measurement result;
  std::array<char, 4096> block{};
  for (ssize_t size = 0; (size = read(channel[0], block.data(), block.size())) > 0;)
    result.answer.append(block.data(), size);
  close(channel[0]);
  int status = 0;
  rusage usage{};
  wait4(child, &status, 0, &usage);
  result.seconds = since(start);
  result.megabytes = static_cast<double>(usage.ru_maxrss) / 1024;
  if (status != 0) result.status = "failed";
  if (WIFSIGNALED(status) && WTERMSIG(status) == SIGALRM) result.status = "timeout";
  if (WIFEXITED(status) && WEXITSTATUS(status) == not_found) result.status = "absent";
  return result;
}

}  // namespace

Measurement time_runs(const std::function<std::string()>& work, const std::function<void()>& tidy_up) {
  Measurement result;
  std::vector<double> times;
  for (const Clock::time_point first = Clock::now(); times.size() < 5 && (times.empty() || since(first) < 1);) {
    const Clock::time_point start = Clock::now();
    result.answer = work();
    times.push_back(since(start));
    if (tidy_up) tidy_up();
  }
  std::sort(times.begin(), times.end());
  result.seconds = times[times.size() / 2];
  return result;
}

Measurement isolated(const Settings& settings, const std::function<Measurement()>& work) {
  struct Header {
    double seconds = 0;
    planarc::Statistics statistics;
  };
  Measurement result = in_child(settings, [&] {
    const Measurement inner = work();
    const Header header{inner.seconds, inner.statistics};
    std::fwrite(&header, sizeof header, 1, stdout);
    std::fputs(inner.answer.c_str(), stdout);
  });
  if (!result.is_ok()) return result;
  Header header;
  std::memcpy(&header, result.answer.data(), sizeof header);
  return {"ok", header.seconds, result.megabytes, result.answer.substr(sizeof header), header.statistics};
}

Measurement run_program(const Settings& settings, std::vector<std::string> command, const std::string& input) {
  std::string path = std::filesystem::temp_directory_path() / "planarc-bench-XXXXXX";
  const int descriptor = mkstemp(path.data());
  if (descriptor < 0) throw std::system_error(errno, std::generic_category(), "cannot make a temporary file");
  close(descriptor);
  std::ofstream(path) << input;
  std::vector<char*> words;
  words.reserve(command.size() + 1);
  for (std::string& word : command) words.push_back(word == "{}" ? path.data() : word.data());
  words.push_back(nullptr);
  Measurement result = in_child(settings, [&] {
    execvp(words[0], words.data());
    _exit(not_found);
  });
  std::filesystem::remove(path);
  result.process_seconds = result.seconds;
  return result;
}

}  // namespace bench
