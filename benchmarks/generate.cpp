// Prints curves of one family, one on each line.
#include <iostream>

#include "cases.hpp"
#include "families.hpp"

int main(int argc, char** argv) {
  using bench::Families;
  return bench::guarded([&] {
    const std::map<std::string, Families::P (Families::*)(int, int)> families{{"dense", &Families::dense},
                                                                              {"sparse", &Families::sparse},
                                                                              {"interpolated", &Families::interpolated},
                                                                              {"sphere", &Families::sphere},
                                                                              {"translated", &Families::translated},
                                                                              {"projected", &Families::projected},
                                                                              {"chebyshev", &Families::chebyshev},
                                                                              {"rose", &Families::rose},
                                                                              {"mignotte", &Families::mignotte},
                                                                              {"rational", &Families::rational},
                                                                              {"circle", &Families::circle},
                                                                              {"ellipse", &Families::ellipse}};
    const std::vector<std::string> words(argv + 1, argv + argc);
    const auto is_number = [](const std::string& word) {
      return word.size() < 7 && word.find_first_not_of("0123456789") == std::string::npos &&
             std::atoi(word.c_str()) > 0;
    };
    if (words.size() != 5 || !families.contains(words[0]) || !std::all_of(words.begin() + 1, words.end(), is_number)) {
      std::string usage = "usage: bench_generate FAMILY DEGREE BITS COUNT SEED, with positive numbers\nfamilies:";
      for (const auto& family : families) usage.append(" ").append(family.first);
      throw planarc::Input_error(
          usage + "\nFor circles and ellipses, DEGREE d gives radii up to 2^-d of the square that holds the centers.");
    }
    std::cout << "# bench_generate";
    for (const std::string& word : words) std::cout << ' ' << word;
    Families source(std::stoul(words[4]));
    for (int i = 0; i < std::stoi(words[3]); ++i)
      std::cout << '\n' << (source.*families.at(words[0]))(std::stoi(words[1]), std::stoi(words[2]));
    return std::cout << std::endl ? 0 : 1;
  });
}
