#include <nlohmann/json.hpp>
#include <numbers>
#include <set>

#include "shell.hpp"

namespace {

const std::string shape_files = R"svg(
echo 'M0,0 H2 V2 H0 Z' >a.txt; echo 'M1,1 H3 V3 H1 Z' >b.txt
printf 'M0,0 H2 V2 H0 Z\nM1,1 V3 H3 V1 Z\n' >both.txt
cat >'<ring>.svg' <<END
<svg xmlns="http://www.w3.org/2000/svg" width="4cm" height="3cm" viewBox="0 0 8 6">
<path fill-rule="evenodd" d="M0,0 H3 V3 H0 Z M1,1 H2 V2 H1 Z"/><path d="M4,0 H7 V3 H4 Z M5,1 H6 V2 H5 Z"/>
<rect fill="none" width="8" height="6"/><text>lost</text></svg>
END
)svg";

test::Shell::Result run_on_shapes(const std::string& command) { return test::Shell().run(shape_files + command); }

nlohmann::json shapes_json(const std::string& arguments) {
  const test::Shell::Result result = run_on_shapes("planarc " + arguments + " --json");
  INFO(result.errors);
  REQUIRE(result.code == 0);
  return nlohmann::json::parse(result.out);
}

}  // namespace

TEST_CASE("each input of combine is one operand, all that it fills", "[command]") {
  const std::vector<std::pair<std::string, double>> areas{{"union a.txt b.txt", 7},
                                                          {"intersection a.txt b.txt", 1},
                                                          {"difference a.txt b.txt", 3},
                                                          {"xor a.txt b.txt", 6},
                                                          {"xor both.txt", 7},
                                                          {"intersection both.txt a.txt", 4},
                                                          {"difference both.txt a.txt", 3},
                                                          {"difference 'M0,0 H4 V4 H0' both.txt", 9},
                                                          {"union '<ring>.svg'", 17},
                                                          {"union '<ring>.svg' --fill-rule evenodd", 16},
                                                          {"intersection a.txt 'y < x'", 2},
                                                          {"union 'x^2 + y^2 <= 1'", std::numbers::pi}};
  for (const auto& [arguments, area] : areas) {
    CAPTURE(arguments);
    CHECK(std::abs(shapes_json("combine " + arguments)["area"].get<double>() - area) < 1e-11);
  }
  const nlohmann::json empty = shapes_json("combine difference a.txt a.txt");
  CHECK(empty["path"].get<std::string>().empty());
  CHECK((empty["area"] == 0 && empty["components"] == 0 && empty["bounded"] == true));
  CHECK(shapes_json("combine union a.txt")["path"] == "M0,0 L2,0 L2,2 L0,2 Z");
  CHECK(shapes_json("combine union a.txt --reverse")["path"] == "M0,0 L0,2 L2,2 L2,0 Z");
  const auto length = [](const std::string& tolerance) {
    return shapes_json("combine union 'x^4 + y^4 < 1' --tolerance " + tolerance)["path"].get<std::string>().size();
  };
  CHECK(length("0.01") < length("1e-5"));
}

TEST_CASE("an unbounded result has no area, and a path only in a window", "[command]") {
  const nlohmann::json whole = shapes_json("combine difference 'y > -1' a.txt");
  CHECK((whole["bounded"] == false && whole["holes"] == 1 && !whole.contains("area") && !whole.contains("path")));
  const nlohmann::json part = shapes_json("combine union 'y > x' --window -1,1,-1,1");
  CHECK((part["bounded"] == false && !part.contains("area") && part["path_keeps_topology"] == true));
  CHECK(test::contains(part["path"].get<std::string>(), "-1,1"));
}

TEST_CASE("likely mistakes in the operands and the output's name get a warning", "[command]") {
  const std::vector<std::pair<std::string, std::string>> warnings{{"combine difference both.txt", "one operand"},
                                                                  {"plot x -o a.PNG", "the output is svg"},
                                                                  {"solve x y -o a.json", "the output is text"},
                                                                  {"combine union both.txt -o a.svg --json", ""},
                                                                  {"combine xor both.txt a.txt -o a.json --json", ""}};
  for (const auto& [arguments, warning] : warnings) {
    const test::Shell::Result result = run_on_shapes("planarc " + arguments);
    CAPTURE(arguments, result.errors);
    CHECK((result.code == 0 && test::contains(result.errors, warning) && result.errors.empty() == warning.empty()));
  }
}

TEST_CASE("combine warns if rounding changes the topology", "[command]") {
  const test::Shell::Result result = run_on_shapes("planarc combine union a.txt 'M2.00000000000000000001,0 H3 V1 Z'");
  CHECK((result.code == 0 && test::contains(result.out, "2 components") && test::contains(result.errors, "topology")));
}

TEST_CASE("written files keep the frame of SVG input, and else fit the result", "[command]") {
  const test::Shell::Result kept = run_on_shapes("planarc combine union '<ring>.svg' -o out.svg && cat out.svg");
  CHECK(test::contains(kept.out, "Shape of 2 components with 1 hole"));
  CHECK(test::contains(kept.out, R"(width="4cm" height="3cm" viewBox="0 0 8 6">)"));
  CHECK((test::contains(kept.errors, "text") && !test::contains(kept.out, "transform")));
  const std::string flipped = run_on_shapes("planarc combine intersection a.txt 'y < 1' -o -").out;
  CHECK((flipped.starts_with("<svg") && test::contains(flipped, "scale(1,-1)")));
  CHECK(test::contains(flipped, R"(viewBox="-0.0625 -1.0625 2.125 1.125")"));
  CHECK(run_on_shapes("planarc combine union a.txt --json -o a.json && head -c 1 a.json").out == "{");
  const std::string plot = run_on_shapes("planarc plot '<ring>.svg' 'x < y' -o -").out;
  CHECK((test::contains(plot, "&#60;ring&#62;.svg, shape 3") && test::contains(plot, "x &#60; y")));
}

TEST_CASE("the full arrangement gives each edge its pieces", "[command]") {
  const nlohmann::json map = shapes_json("arrange 'M0,5 V0 H4' 'x = 2 - t, y = 0 for t >= 0' --full");
  CHECK(map["curves"][1] == "x = 2 - t, y = 0 for t >= 0");
  std::set<std::string> ranges;
  for (const nlohmann::json& edge : map["edges"]) {
    nlohmann::json all;
    for (const nlohmann::json& p : edge["pieces"]) all.push_back({p["curve"], p["piece"], p["from"], p["to"]});
    ranges.insert(all.dump());
  }
  CHECK(ranges == std::set<std::string>{"[[0,0,1,0]]", "[[0,1,0,0.5],[1,0,2,0]]", "[[0,1,0.5,1]]", "[[1,0,null,2]]"});
  CHECK(shapes_json("arrange '<ring>.svg' --full")["curves"].size() == 3);
}

TEST_CASE("input that a command does not take gets a message that says so", "[command]") {
  const std::vector<std::tuple<std::string, int, std::string>> failures{
      {"analyze a.txt", 2, "this is path data"},
      {"solve 'x < y'", 2, "an inequality gives a region"},
      {"analyze 'x = t, y = t^2'", 2, "parametric curve"},
      {"solve '<ring>.svg'", 2, "this is SVG"},
      {"combine union 'x^2 + y^2 = 1'", 2, "fills nothing"},
      {"combine union missing.svg", 2, "there is no file"},
      {"combine a.txt b.txt", 2, "union, intersection, difference or xor"},
      {"combine union", 2, "and then the inputs"},
      {"combine union 'y > 0' -o out.svg", 2, "--window"},
      {"combine union a.txt --tolerance 0", 2, "positive"},
      {"arrange a.txt --reverse", 2, "go with combine"},
      {"combine union both.txt --max-pieces 7", 4, "limit of 7 pieces"}};
  for (const auto& [arguments, code, cause] : failures) {
    const test::Shell::Result result = run_on_shapes("planarc " + arguments);
    CAPTURE(arguments, result.errors);
    CHECK(result.code == code);
    CHECK(test::contains(result.errors, cause));
  }
}
