// The manual's samples are real: C++ comes from examples/, which are built and run, and console samples are replayed.
#include "shell.hpp"

namespace {

std::vector<std::string> blocks_in_manual(const std::string& language) {
  const std::filesystem::path root = PLANARC_SOURCE_FOLDER;
  std::string text = test::contents(root / "README.md");
  for (const auto& page : std::filesystem::directory_iterator(root / "docs")) {
    if (page.path().extension() == ".md") text += test::contents(page.path());
  }
  const std::string fence = "```" + language + "\n";
  std::vector<std::string> blocks;
  for (std::size_t at = text.find(fence); at != std::string::npos; at = text.find(fence, at)) {
    at += fence.size();
    blocks.push_back(text.substr(at, text.find("```", at) - at));
  }
  REQUIRE(!blocks.empty());
  return blocks;
}

std::string files_in(const char* folder) {
  std::string text;
  for (const auto& file : std::filesystem::directory_iterator(std::filesystem::path(PLANARC_SOURCE_FOLDER) / folder))
    text += test::contents(file.path());
  return text;
}

/// What stands in backquotes in the first column of the page's table with this heading.
std::vector<std::string> spellings_in_manual(const char* page, const std::string& heading) {
  const std::string text = test::contents(std::filesystem::path(PLANARC_SOURCE_FOLDER) / "docs" / page);
  std::istringstream rows(text.substr(text.find("| " + heading + " |")));
  std::vector<std::string> spellings;
  for (std::string row; std::getline(rows, row) && !row.empty();) {
    std::istringstream cell(row.substr(0, row.find(" | ")));
    for (std::string between, code; std::getline(cell, between, '`') && std::getline(cell, code, '`');)
      spellings.push_back(code);
  }
  REQUIRE(!spellings.empty());
  return spellings;
}

}  // namespace

TEST_CASE("code in the manual is code that is compiled", "[command]") {
  for (const auto& [language, folder] : {std::pair{"cpp", "examples"}, {"cmake", "tests/package"}}) {
    const std::string compiled = files_in(folder);
    for (const std::string& block : blocks_in_manual(language)) {
      INFO(block);
      CHECK(test::contains(compiled, block));
    }
  }
}

TEST_CASE("the manual's tables of spellings are true", "[command]") {
  for (const std::string& text : spellings_in_manual("input.md", "You can write")) {
    INFO(text);
    CHECK(planarc::parse_equations(text).warnings.empty());
  }
  for (const std::string& text : spellings_in_manual("paths_input.md", "You can write")) {
    INFO(text);
    CHECK_NOTHROW(planarc::parse_figures(text));
  }
  for (const std::string& text : spellings_in_manual("input.md", "Refused")) {
    INFO(text);
    CHECK_THROWS_AS(planarc::parse_figures(text), planarc::Parse_error);
  }
}

TEST_CASE("console samples in the manual print what they show", "[command]") {
  for (const std::string& block : blocks_in_manual("console")) {
    const test::Shell shell;
    std::string replayed;
    std::istringstream lines(block);
    for (std::string line; std::getline(lines, line);) {
      if (line.starts_with("$ ")) replayed += line + "\n" + shell.run("exec 2>&1; " + line.substr(2)).out;
    }
    CHECK(replayed == block);
  }
}
