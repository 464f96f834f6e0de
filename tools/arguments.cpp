#include "arguments.hpp"

#include <CLI/CLI.hpp>
#include <cmath>
#include <iostream>
#include <map>

namespace planarc::tool {
namespace {

constexpr const char* examples = R"(Commands:
  analyze   topology of each curve
  solve     real solutions of the equations
  arrange   arrangement of all the curves and paths
  combine union|intersection|difference|xor
            Boolean operation on what the inputs fill
  plot      picture of all the curves, paths and regions, as SVG

An INPUT is a file, - for standard input, or an equation. arrange and plot also take SVG files,
path data, parametric curves and inequalities; combine takes those that fill a region.

Examples:
  planarc analyze 'y^2 = x^3 + x^2'
  planarc solve 'x^2 + y^2 = 1' 'y = x^3' --digits 30
  planarc arrange curves.txt --json --full
  planarc combine difference 'x^4 + y^4 <= 1' 'M0,0 L2,0 L2,2 Z' -o rest.svg
  planarc plot '(x^2 + y^2)^2 = x^2 - y^2' -o lemniscate.svg --window -1.2,1.2,-0.9,0.9

Exit codes: 0 done, 1 a file could not be written or a back-end failed, 2 wrong usage or input,
3 infinitely many solutions, 4 a limit or the timeout, 130 interrupted.)";

template <class T>
void add_choice(CLI::App& app, const std::string& name, T& target, const std::map<std::string, T>& choices,
                const std::string& help) {
  std::vector<std::string> names;
  names.reserve(choices.size());
  for (const auto& choice : choices) names.push_back(choice.first);
  app.add_option_function<std::string>(
         name, [&target, choices](const std::string& value) { target = choices.at(value); }, help)
      ->check(CLI::IsMember(names));
}

void declare(CLI::App& app, Arguments& a) {
  const CLI::Validator positive = CLI::Range(1, 100'000'000).description("");
  app.add_option("COMMAND", a.command)
      ->required()
      ->check(CLI::IsMember({"analyze", "solve", "arrange", "combine", "plot"}));
  app.add_option("INPUT", a.inputs)->required();
  app.add_option("-o,--output", a.output, "Write to this file, replacing it only on success");
  CLI::Option* json = app.add_flag("--json", a.json, "JSON in place of the summary");
  app.add_flag("--full", a.full, "With arrange --json: vertices, edges and faces too")->needs(json);
  CLI::Option* graphml =
      app.add_flag("--graphml", a.graphml, "With analyze: the topology graphs as GraphML")->excludes(json);
  app.add_flag("--one-graph", a.one_graph, "With --graphml: one graph, whose nodes and edges name their curve")
      ->needs(graphml);
  app.add_option("--digits", a.digits, "Coordinates to this many correct significant digits")
      ->check(CLI::Range(1, 1'000'000).description(""));
  app.add_option("--variables", a.variables, "The names of the two coordinates; by default those in the input")
      ->type_name("A,B");
  app.add_flag("--stats", a.stats, "Time per phase, and fibers decided by each method, on standard error");

  app.option_defaults()->group("Pictures");
  app.add_option("--window", a.window,
                 "Default: one that shows every event. With analyze or combine: only the part in it")
      ->type_name("XMIN,XMAX,YMIN,YMAX");
  app.add_option("--width", a.width, "In pixels (720)");
  app.add_option("--height", a.height, "In pixels (540)");
  app.add_flag("--fill", a.fill, "Fill the faces");
  app.add_flag("--graph", a.graph, "Draw the topology graph");

  app.option_defaults()->group("Shapes");
  add_choice(app, "--fill-rule", a.fill_rule, {{"nonzero", Fill_rule::nonzero}, {"evenodd", Fill_rule::even_odd}},
             "For paths whose file does not say (nonzero)");
  app.add_option("--tolerance", a.tolerance, "For cubics in place of implicit curves (1e-6 of the result's size)")
      ->type_name("DISTANCE");
  app.add_flag("--reverse", a.reverse, "Let the outline wind the other way round");

  app.option_defaults()->group("Methods");
  add_choice(app, "--lifter", a.options.lifter,
             {{"auto", Lifter::automatic}, {"lift", Lifter::lift}, {"paper", Lifter::paper}},
             "How critical fibers are computed");
  app.add_option("--backend", a.backend, "Who computes resultants and gcds")
      ->check(CLI::IsMember({"auto", "cpu", "cuda", "flint"}));
  add_choice(app, "--simd", a.options.simd,
             {{"auto", Simd::automatic}, {"scalar", Simd::scalar}, {"avx2", Simd::avx2}, {"avx512", Simd::avx512}},
             "Instruction set");
  app.add_option("--threads", a.options.threads, "Default: all cores")->check(positive);

  app.option_defaults()->group("Limits");
  Limits& limits = a.options.limits;
  const CLI::Validator size = CLI::Range(1.0, 1e18).description("");
  app.add_option("--timeout", a.timeout, "Default: none")
      ->type_name("SECONDS")
      ->check(CLI::Range(1e-6, 1e9).description(""));
  app.add_option("--max-degree", limits.degree, "In either variable (1000)")->check(positive);
  app.add_option("--max-bits", limits.coefficient_bits, "In a coefficient (1000000)")->check(size);
  app.add_option("--max-depth", limits.bracket_depth, "Of brackets (1000)")->check(positive);
  app.add_option("--max-input", limits.input_bytes, "Bytes of input, also once expanded (268435456)")->check(size);
  app.add_option("--max-pieces", limits.path_pieces, "Of the paths of one input (10000000)")->check(size);
  app.add_option("--max-resultant", limits.resultant_bytes, "Predicted bytes of a resultant (2147483648)")->check(size);
}

/// It stands before the inputs.
void take_operation(Arguments& a) {
  const std::map<std::string, Operation> operations{{"union", Operation::unite},
                                                    {"intersection", Operation::intersect},
                                                    {"difference", Operation::subtract},
                                                    {"xor", Operation::exclude}};
  const auto found = operations.find(a.inputs.front());
  if (found == operations.end() || a.inputs.size() == 1)
    throw CLI::ValidationError("combine needs union, intersection, difference or xor, and then the inputs");
  a.operation = found->second;
  a.inputs.erase(a.inputs.begin());
}

void check_combination(const CLI::App& app, const Arguments& a) {
  const auto require = [](bool condition, const char* message) {
    if (!condition) throw CLI::ValidationError(message);
  };
  const bool is_plot = a.command == "plot";
  require(!is_plot || !a.output.empty(), "plot needs -o FILE.svg, or -o - for standard output");
  require(!is_plot || !a.json, "plot writes SVG; --json goes with the other commands");
  const bool is_combine = a.command == "combine";
  const bool has_tolerance = app.count("--tolerance") > 0;
  require(is_plot || (!a.fill && !a.graph), "--fill and --graph go with plot");
  require(is_plot || is_combine || a.command == "analyze" || a.window.empty(),
          "--window goes with analyze, plot and combine");
  require(!a.graphml || a.window.empty(), "--graphml shows whole curves, and does not go with --window");
  require(is_combine || (!has_tolerance && !a.reverse), "--tolerance and --reverse go with combine");
  require(!has_tolerance || (a.tolerance > 0 && std::isfinite(a.tolerance)), "--tolerance needs a positive number");
  require(!a.full || a.command == "arrange", "--full goes with arrange");
  require(!a.graphml || a.command == "analyze", "--graphml goes with analyze");
}

}  // namespace

std::string Arguments::output_ending() const {
  const std::size_t point = output.rfind('.');
  std::string ending = point == std::string::npos ? "" : output.substr(point + 1);
  for (char& c : ending) c = c >= 'A' && c <= 'Z' ? static_cast<char>(c | 0x20) : c;
  return ending;
}

std::optional<int> parse_arguments(int argc, char** argv, Arguments& arguments) {
  CLI::App app("Exact topology, solutions, arrangements and Boolean operations for real algebraic plane curves.",
               "planarc");
  app.footer(examples);
  app.set_version_flag("--version", version_text, "Print the version, the back-ends and the instruction set");
  declare(app, arguments);

  // An equation may look like an option, as -x^2+y does, or like a list, as [x,y] does. A control character in front
  // hides both from the parser.
  constexpr char shield = '\1';
  std::vector<std::string> words;
  for (int i = argc - 1; i > 0; --i) {
    const std::string word = argv[i];
    const bool is_option = word.starts_with("--") || word == "-h" || word.starts_with("-o");
    const bool is_value =
        std::string(argv[i - 1]).starts_with("--") && std::string(argv[i - 1]).find('=') == std::string::npos &&
        app.get_option_no_throw(argv[i - 1]) != nullptr && app.get_option(argv[i - 1])->get_expected() > 0;
    const bool needs_shield = !is_option && !is_value &&
                              (word.empty() || word == "++" || (word.size() > 1 && (word[0] == '-' || word[0] == '[')));
    words.push_back(needs_shield ? shield + word : word);
  }
  try {
    app.parse(words);
    if (arguments.command == "combine") take_operation(arguments);
    check_combination(app, arguments);
  } catch (const CLI::Success& request) {
    app.exit(request);
    return std::cout.flush() ? done : failure;
  } catch (const CLI::Error& error) {
    std::cerr << "planarc: " << error.what() << "\nTry: planarc analyze 'y^2 = x^3 + x^2', or planarc --help\n";
    return bad_input;
  }
  for (std::string& input : arguments.inputs) input.erase(0, input.starts_with(shield) ? 1 : 0);
  arguments.output.erase(0, arguments.output.starts_with(shield) ? 1 : 0);
  return std::nullopt;
}

}  // namespace planarc::tool
