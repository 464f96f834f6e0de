// The planarc command: read, compute, report.
#include <cstdio>

#include "analyze.hpp"
#include "arrange.hpp"
#include "combine.hpp"
#include "heap.hpp"
#include "plot.hpp"
#include "solve.hpp"

namespace planarc::tool {
namespace {

[[noreturn]] void run_job(const Arguments& arguments) {
  Job job(arguments);
  const detail::Call call(job.options, job.kernel.backend);
  if (arguments.command == "analyze") run_analyze(job);
  if (arguments.command == "solve") run_solve(job);
  if (arguments.command == "arrange") run_arrange(job);
  if (arguments.command == "combine") run_combine(job);
  run_plot(job);
}

/// The name of the output does not choose its format.
void check_ending(const Arguments& a) {
  const std::string ending = a.output_ending();
  const bool is_svg = a.command == "plot" || (a.command == "combine" && wants_svg(a));
  const std::string format = is_svg ? "svg" : a.json ? "json" : a.graphml ? "graphml" : "text";
  const std::array known{"svg", "json", "graphml", "png", "jpg", "pdf"};
  if (ending != format && std::ranges::count(known, ending) > 0)
    warn("the output is " + format + ", whatever its name: plot and combine write SVG, and --json writes JSON");
}

int complain(const char* message, int code, const char* advice = "") {
  clear_progress_bar();
  std::fprintf(stderr, "planarc: %s\n%s", message, advice);
  return code;
}

int run(int argc, char** argv) {
  try {
    Arguments arguments;
    if (const std::optional<int> code = parse_arguments(argc, argv, arguments)) return *code;
    prepare_heap();
    install_handlers(arguments.timeout);
    if (!is_available(arguments.options.simd))
      throw Input_error("this processor lacks the instruction set given to --simd");
    check_output(arguments.output);
    check_ending(arguments);
    run_job(arguments);
  } catch (const Input_error& error) {
    return complain(error.what(), bad_input);
  } catch (const Infinite_solutions& error) {
    return complain(error.what(), infinitely_many);
  } catch (const Limit_error& error) {
    return complain(error.what(), over_limit, "The --max-... flags raise the limits; see planarc --help.\n");
  } catch (const std::bad_alloc&) {
    return complain("out of memory", over_limit);
  } catch (const std::exception& error) {
    return complain(error.what(), failure);
  }
}

}  // namespace
}  // namespace planarc::tool

int main(int argc, char** argv) { return planarc::tool::run(argc, argv); }
