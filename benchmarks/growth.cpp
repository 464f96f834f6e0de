// How time and memory grow with the size of an arrangement, and what its queries cost.
#include <malloc.h>

#include "cases.hpp"
#include "families.hpp"
#include "scenes.hpp"

namespace bench {
namespace {

using P = planarc::Polynomial_2<>;
using Figures = std::vector<planarc::Figure>;

const planarc::Options serial{.threads = 1};

/// Each call makes the figures anew, since pieces do part of their work when they are made.
using Scene_maker = std::function<Figures()>;

Scene_maker curves(int n, const std::function<P(int)>& member) {
  Figures figures;
  for (int k = 1; k <= n; ++k) figures.emplace_back(member(k));
  return [figures] { return figures; };
}

/// Four times the circles at half the radius keep their density.
Scene_maker circles(int n, int shrink) {
  Families source(1);
  return curves(n, [&](int) { return source.circle(shrink, 20); });
}

Scene_maker cubics(int n) {
  return [scene = Scenes(1).scattered(n, 3, 35 * std::sqrt(n), 100)] {
    const std::vector<planarc::Path> paths = scene.paths();
    return Figures(paths.begin(), paths.end());
  };
}

/// The bytes that the allocator has handed out, with its own overhead.
double bytes_in_use() {
  const struct mallinfo2 heap = mallinfo2();
  return static_cast<double>(heap.uordblks + heap.hblkhd);
}

bool print_growth(const char* name, int n, const std::function<Scene_maker(int)>& family) {
  const auto measure = [&](bool arranges) {
    Settings settings;
    settings.timeout = 300;
    return isolated(settings, [&] {
      const Scene_maker source = family(n);
      std::optional<planarc::Arrangement<>> map;
      const double before = bytes_in_use();
      double kept = 0;
      Measurement result =
          time_runs([&] { return arranges ? std::to_string(map.emplace(source(), serial).vertices().size()) : ""; },
                    [&] {
                      if (kept == 0) kept = bytes_in_use() - before;
                      map.reset();
                    });
      result.answer.append(" ").append(std::to_string(kept));
      return result;
    });
  };
  const double input_megabytes = measure(false).megabytes;
  const Measurement m = measure(true);
  if (!m.is_ok()) return false;
  const double vertices = std::stod(m.answer);
  const double megabytes = m.megabytes - input_megabytes;
  std::printf("%-20s%9d%10.0f%10.4f%9.1f", name, n, vertices, m.seconds, megabytes);
  const double kept = std::stod(m.answer.substr(m.answer.find(' ')));
  if (vertices >= n)
    std::printf("%16.2f%18.0f%8.0f", m.seconds / vertices * 1e6, megabytes * 1048576 / vertices, kept / vertices);
  std::printf("\n");
  return true;
}

void print_queries(const char* name, int n, const Scene_maker& source, bool with_regions) {
  const planarc::Arrangement map(source(), serial);
  const double build =
      time_runs([&] { return std::to_string(planarc::Arrangement(source(), serial).faces().size()); }).seconds;
  const auto locate = [&] {
    std::size_t faces = 0;
    for (int i = 0; i < 1000; ++i)
      faces += map.locate({0.003 * (i * 7 % 1000) + 0.0001, 0.003 * i - 0.9}, serial).index();
    return std::to_string(faces);
  };
  std::printf("%-20s%9d%16.2f", name, n, time_runs(locate).seconds * 1e3);
  const auto regions = [&] {
    return std::to_string(map.regions([](auto sign) { return sign[0] * sign[1] >= sign[2]; }, serial).size());
  };
  if (with_regions) std::printf("%18.2f", time_runs(regions).seconds / build);
  std::printf("\n");
}

}  // namespace
}  // namespace bench

int main() {
  using namespace bench;
  return guarded([] {
    const P x = P::x();
    const P y = P::y();
    const auto concentric = [&](int n) { return curves(n, [&](int k) { return x * x + y * y - k; }); };
    const auto parallel = [&](int n) { return curves(n, [&](int k) { return 3 * y - x - k; }); };
    const auto pencil = [&](int n) { return curves(n, [&](int k) { return 3 * y - 1 - k * (7 * x - 2); }); };
    const auto common = [&](int n) {
      return curves(n, [&](int k) { return (pow(x - 4 * k, 2) + y * y - 1) * (x * x + pow(y - 9, 2) - 2); });
    };
    std::printf("%-20s%9s%10s%10s%9s%16s%18s%8s\n", "", "number", "vertices", "seconds", "MB", "us per vertex",
                "bytes per vertex", "kept");
    bool is_ok = true;
    const auto add = [&](const char* name, int n, int factor, const std::function<Scene_maker(int)>& family) {
      is_ok = print_growth(name, n, family) && print_growth(name, factor * n, family) && is_ok;
    };
    add("crossing circles", 500, 3, [](int n) { return circles(n, 1); });
    add("scattered circles", 1250, 16, [](int n) { return circles(n, n > 1250 ? 9 : 7); });
    add("concentric circles", 3000, 10, concentric);
    add("parallel lines", 5000, 10, parallel);
    add("concurrent lines", 2000, 10, pencil);
    add("common factor", 1000, 10, common);
    add("short cubics", 100'000, 10, cubics);

    std::printf("\n%-20s%9s%16s%18s\n", "", "number", "us per locate", "regions / build");
    Families source(1);
    print_queries("lines", 150, curves(150, [&](int) { return source.dense(1, 20); }), true);
    for (const int n : {500, 5000, 50'000}) print_queries("parallel lines", n, parallel(n), false);
    return is_ok ? 0 : 1;
  });
}
