// How time and memory grow with the size of an arrangement of circles.
#include "cases.hpp"
#include "families.hpp"

int main() {
  using namespace bench;
  return guarded([] {
    struct Case {
      const char* name;
      int circles;
      int shrink;  // four times the circles at half the radius keep their density
    };
    const Settings settings;
    std::printf("%-10s%9s%10s%10s%16s%18s\n", "circles", "number", "vertices", "seconds", "us per vertex",
                "bytes per vertex");
    for (const Case& c : {Case{"crossing", 500, 1},
                          {"crossing", 1600, 1},
                          {"scattered", 1250, 7},
                          {"scattered", 5000, 8},
                          {"scattered", 20000, 9}}) {
      const auto measure = [&](bool arranges) {
        return isolated(settings, [&] {
          Families source(1);
          Curves curves;
          for (int i = 0; i < c.circles; ++i) curves.push_back(source.circle(c.shrink, 20));
          return time_runs([&] {
            return arranges ? std::to_string(planarc::Arrangement(curves, {.threads = 1}).vertices().size()) : "";
          });
        });
      };
      const double input_megabytes = measure(false).megabytes;
      const Measurement m = measure(true);
      if (!m.is_ok()) return 1;
      const double vertices = std::stod(m.answer);
      std::printf("%-10s%9d%10.0f%10.3f%16.2f%18.0f\n", c.name, c.circles, vertices, m.seconds,
                  m.seconds / vertices * 1e6, (m.megabytes - input_megabytes) * 1048576 / vertices);
    }
    return 0;
  });
}
