#include <nlohmann/json.hpp>

#include "shell.hpp"

namespace {

using nlohmann::json;

json run_json(const std::string& arguments) {
  const test::Shell::Result result = test::Shell().run("planarc " + arguments + " --json");
  INFO(result.errors);
  REQUIRE(result.code == 0);
  return json::parse(result.out);
}

const std::string slow_curve = "'(x + 2y + 3)^150 + x^149 + 5y + 1'";

}  // namespace

TEST_CASE("analyze and solve write the documented JSON", "[command]") {
  const json analysis = run_json("analyze '-y^2+x^3+x^2'");
  CHECK(analysis["format"] == 1);
  CHECK(analysis["curves"][0]["arcs"] == json({0, 2, 2}));
  CHECK(analysis["curves"][0]["components"] == 1);
  const json node = analysis["curves"][0]["events"][1]["points"][0];
  CHECK((node["y"] == 0 && node["branches"] == json({2, 2}) && node["singular"] == true));

  const json point = run_json("solve 'u^2 = 2' '[u - 3v]' --variables u,v --digits 25")["solutions"][1];
  CHECK(point["x_decimal"] == "1.414213562373095048801689");
  CHECK(std::abs(point["y"].get<double>() - std::sqrt(2.0) / 3) < 1e-12);
  const mpq_class lower(point["x_interval"][0].get<std::string>());
  const mpq_class upper(point["x_interval"][1].get<std::string>());
  CHECK((lower * lower < 2 && upper * upper > 2));
  CHECK(test::contains(test::Shell().run("planarc solve x-10^400 y --json").out, "\"x\": 1.0000000000000000e400"));
}

TEST_CASE("analyze keeps to a window", "[command]") {
  const json part = run_json("analyze 'x^2 + y^2 = 25' --window -6,6,0,3")["curves"][0];
  CHECK((part["components"] == 2 && part["arcs"] == json({0, 0, 1, 0, 1, 0, 0})));
  const json exit = part["events"][2];
  CHECK((exit["x"] == -4 && exit["points"].size() == 1 && exit["points"][0]["y"] == 3));
  CHECK(exit["points"][0]["branches"] == json({1, 0}));
}

TEST_CASE("the summary prints every rational coordinate exactly, and every asymptote", "[command]") {
  const std::string tiny = "1/" + test::in_x("3^200")[0].get_str();
  const std::vector<std::pair<std::string, std::string>> expected{
      {"analyze 'x^2 - 2 = (y - 1/3^200)^2'", "(1.41421, " + tiny + ")  leftmost"},
      {"analyze 'y^2 - 2 = (x - 1/3^200)^2'", tiny + ", 1.41421)  lowest"},
      {"analyze '(x^2 - 2)^2 + (y - 1/3^200)^2'", "(1.41421, " + tiny + ")\n"},
      {"solve 'x^3 = 2' '2y = x^3 / 3^200'", "x = 1.25992, y = " + tiny + "\n"},
      {"analyze '3^200 (x^2 - 2)^2 + 3^200 y = 1'", "(1.41421, " + tiny + ")  highest"},
      {"analyze '(y - 1/3^200)^2 = 2x^2 + 1'", "y = 1.41421 x + " + tiny + "\n"},
      {"analyze 'y (y - x)(x^2 + (y + 5)^2 - 1)' --window -2,2,0,3",
       "4 border points\n    (-2, 0)\n    (0, 0)\n    (2, 0)\n    (2, 2)\n"},
      {"analyze 'x^3 + y^3 = 3xy'", "1 oblique asymptote\n    y = -x - 1\n"},
      {"analyze 'y = x/3 + 1/2' --digits 3", "1 oblique line\n    y = 1/3 x + 1/2 = 0.333 x + 0.500\n"},
      {"analyze 'v^2 = 2u^2 + 1' --variables u,v", "v = -1.41421 u\n    v = 1.41421 u\n"}};
  for (const auto& [arguments, text] : expected) {
    const std::string summary = test::Shell().run("planarc " + arguments).out;
    CAPTURE(arguments, summary);
    CHECK(test::contains(summary, text));
  }
}

TEST_CASE("all inputs of a run agree on the variables, and the output uses them", "[command]") {
  const auto point = [](const std::string& inputs) {
    const json answer = run_json("solve " + inputs);
    REQUIRE(answer["solutions"].size() == 1);
    return json{answer["variables"], answer["solutions"][0]["x"], answer["solutions"][0]["y"]}.dump();
  };
  CHECK(point("'v = 2' 'u = 1'") == R"([["u","v"],1,2])");
  CHECK(point("'x = 1' <(printf 'y,x\\n0\\ny-2')") == R"([["y","x"],2,1])");
  CHECK(point("'f(b, a) = a - 1' 'g(a, b) = b - 2'") == R"([["b","a"],2,1])");
  CHECK(point("'f(y, x) = y - 2' 'P[0(0,P[1(0,-1)(1,1)])]'") == R"([["y","x"],2,1])");
  CHECK(point("<(printf 'a,b\\n0\\na-1') 'y = 2'") == R"([["a","b"],1,2])");
  CHECK(point("'x = 3y^2; 6 = x/y'") == R"([["x","y"],12,2])");
  const test::Shell shell;
  CHECK(test::contains(shell.run("planarc solve 's = 1, t = 2'").out, "s = 1, t = 2"));
  CHECK(run_json("arrange 'v = u^2/2' --full")["curves"][0] == "(2*v - u^2)/2");
  const std::string svg = shell.run(R"(planarc plot 'oval := u^2 + v^2 - 1' '\left(u - 1\right) v' -o -)").out;
  CHECK((test::contains(svg, ">oval := u^2") && test::contains(svg, ">\\left(u - 1") && test::contains(svg, ">v<")));
}

TEST_CASE("warnings go to standard error, and the run goes on", "[command]") {
  const test::Shell shell;
  const test::Shell::Result continued = shell.run(R"(printf 'x^2 + y^2\n  - y' | planarc arrange -)");
  CHECK((continued.code == 0 && test::contains(continued.errors, "2:3: warning: this line is read as a new equation")));
  CHECK(test::contains(shell.run("planarc analyze x y --graphml").errors, "--one-graph"));
  const test::Shell::Result merged = shell.run("planarc analyze x y --graphml --one-graph");
  CHECK((merged.errors.empty() && test::contains(merged.out, "<data key=\"curve\">1</data>")));
}

TEST_CASE("the full arrangement can be rebuilt from its JSON", "[command]") {
  const json map = run_json("arrange 'x^2 + y^2 = 4; x = 1; (x + 1)^2 + y^2' --full");
  CHECK(
      map["counts"] ==
      json::parse(
          R"({"vertices": 5, "edges": 7, "faces": 4, "unbounded_faces": 2, "vertex_degrees": {"0": 1, "2": 2, "4": 2}})"));
  std::size_t halfedges = 0;
  for (std::size_t f = 0; f < map["faces"].size(); ++f) {
    const std::vector<int> cycle = map["faces"][f]["boundary"];
    for (std::size_t i = 0; i < cycle.size(); ++i, ++halfedges) {
      const json& edge = map["edges"][cycle[i] / 2];
      CHECK((edge["faces"][cycle[i] % 2] == f && edge["next"][cycle[i] % 2] == cycle[(i + 1) % cycle.size()]));
    }
  }
  CHECK(halfedges == 14);
}

TEST_CASE("every sample format, method and source of input gives the same answer", "[command]") {
  const json expected = run_json("arrange 'x^2 + y^2 = 1' 'y = x^3'")["counts"];
  for (const std::string arguments : {"$DATA/samples/circle_and_cubic.nix --lifter lift",
                                      "$DATA/samples/circle_and_cubic.ms --simd scalar --backend cpu",
                                      "- --threads 1 --lifter paper <$DATA/samples/circle_and_cubic.ms"}) {
    CHECK(run_json("arrange " + arguments)["counts"] == expected);
  }
  const test::Shell shell;
  const std::string versions = shell.run("planarc --version").out;
  for (const std::string backend : {"flint", "cuda"}) {
    const test::Shell::Result result = shell.run("planarc analyze 'x^3 + y^3 = 3xy' --backend " + backend);
    CHECK(result.code == (test::contains(versions, backend + ": available") ? 0 : 2));
    CHECK(test::contains(result.code == 0 ? result.out : result.errors,
                         result.code == 0 ? "1 singular point" : "not available: "));
  }
  CHECK(test::contains(shell.run("planarc analyze 'y^2 = x^3 - x' --stats").errors, "Fast_lift"));
}

TEST_CASE("each kind of failure has its exit code and says its cause", "[command]") {
  const std::vector<std::tuple<std::string, int, std::string>> failures{
      {"planarc", 2, "required"},
      {"planarc analyze x --threads 0", 2, "--threads"},
      {"planarc analyze curves.txt", 2, "there is no file"},
      {"planarc analyze .", 2, "folder"},
      {"planarc solve x", 3, "one equation"},
      {"planarc solve 'a b = a' 'a^2 (b - 1)'", 3, "factor a*b - a"},
      {"planarc analyze x^2 + y^2 = 1", 2, "in quotes"},
      {"planarc analyze ab", 2, "there is no file 'ab'"},
      {"planarc analyze 'f(y, z) = y' 'x + y'", 2, "one name would be both coordinates"},
      {"planarc plot x -o - --window 0,x/x,0,1", 2, "a number should stand here"},
      {"planarc plot x", 2, "-o"},
      {"planarc plot x -o - --window 1,0,0,1", 2, "XMIN < XMAX"},
      {"planarc solve 'x y' 'x'", 3, "factor x"},
      {"planarc analyze 'x^1001'", 4, "--max-"},
      {"planarc analyze " + slow_curve + " --timeout 0.05", 4, "time limit"},
      {"timeout --preserve-status -s INT 0.5 planarc analyze " + slow_curve, 130, "interrupted"},
      {"planarc analyze x >/dev/full", 1, "No space"},
      {"planarc analyze x -o missing/out", 1, "cannot write"},
      {"exec 3> >(:); wait $!; planarc analyze x >&3", 1, "Broken pipe"},
      {"ulimit -d 100000; planarc analyze " + slow_curve + " --threads 1", 4, "out of memory"}};
  for (const auto& [command, code, cause] : failures) {
    const test::Shell::Result result = test::Shell().run(command);
    CAPTURE(command, result.errors);
    CHECK(result.code == code);
    CHECK(test::contains(result.errors, cause));
  }
  CHECK(test::Shell().run("planarc analyze 'x^1001 - y' --max-degree 1001").code == 0);
}

TEST_CASE("an output file is replaced whole or not at all", "[command]") {
  const test::Shell shell;
  CHECK(shell
            .run("echo old >a.svg; planarc plot 'x +' -o a.svg; (ulimit -f 1; planarc plot 'y = x^3' -o a.svg); cat "
                 "a.svg; ls -A")
            .out == "old\na.svg\n");
  CHECK(shell.run("planarc plot 'y = x^3' -o a.svg --window -1,1,-1/2,1e0 && tail -n 1 a.svg; ls -A").out ==
        "</svg>\na.svg\n");
}

TEST_CASE("GMP does not abort in the FLINT module when memory runs out", "[command]") {
  const test::Shell::Result result = test::Shell().run(
      "planarc --version | grep -q 'flint: available' || exit 77\n"
      "for limit in $(seq 4000 2000 14000); do (ulimit -d $limit; planarc solve '(3^20000 x + 5^9000 y + 1)^8 + x' "
      "'(7^9000 x - y + 2)^8 + y' --threads 1 --backend flint --timeout 2); done");
  if (result.code == 77) return;
  CHECK(test::contains(result.errors, "out of memory"));
  CHECK(!test::contains(result.errors, "GNU MP"));
}

TEST_CASE("a copy of the program alone gives the same answers, and errors on other threads reach the user",
          "[command]") {
  const test::Shell shell;
  const std::string answer = " arrange $DATA/samples/classics.txt '(x + 2y + 3)^14 + x^13 + 5y + 1' --threads 2";
  const test::Shell::Result alone = shell.run("cp $(command -v planarc) . && ./planarc" + answer);
  CHECK(alone.code == 0);
  CHECK(alone.out == shell.run("planarc" + answer).out);

  const test::Shell::Result late = shell.run("(for i in $(seq 300); do echo \"x^5 + y^5 = $i x y\"; done; echo " +
                                             slow_curve + ") | planarc analyze - --threads 2 --max-resultant 100000");
  CHECK(late.code == 4);
  CHECK(test::contains(late.errors, "resultant"));
}
