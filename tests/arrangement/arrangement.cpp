#include "planarc/arrangement/detail/validity.hpp"
#include "support/test.hpp"

namespace {

/// Vertices, edges, faces and unbounded faces.
std::array<std::size_t, 4> counts(const std::string& text) {
  const Arrangement map(parse_all(text));
  CHECK(map.is_valid());
  return {map.vertices().size(), map.edges().size(), map.faces().size(), map.unbounded_faces().size()};
}

/// For each point from below: 1 for the first curve, 2 for the second, 3 for both.
std::string order_on(const Pair_line& line) {
  std::string text = line.first_is_vertical_line || line.second_is_vertical_line ? "|" : "";
  for (const Pair_point& p : line.points)
    text += std::to_string(static_cast<int>(p.on_first) + 2 * static_cast<int>(p.on_second));
  return text;
}

std::string pair_text(const std::string& f, const std::string& g) {
  const Curve_pair_analysis pair(parse(f), parse(g));
  std::string text = order_on(pair.intervals()[0]);
  for (int i = 0; i < count(pair.events()); ++i)
    text.append("[").append(order_on(pair.events()[i])).append("]").append(order_on(pair.intervals()[i + 1]));
  return text;
}

}  // namespace

TEST_CASE("arrangements that are known by hand", "[arrangement]") {
  using Counts = std::array<std::size_t, 4>;
  CHECK(counts("1") == Counts{0, 0, 1, 1});
  CHECK(counts("x; y") == Counts{1, 4, 4, 4});
  CHECK(counts("x^2 = 2; x^2 - 2; x") == Counts{0, 3, 4, 4});
  CHECK(counts("x^2 + y^2 = 4; (x - 1)^2 + y^2 = 4") == Counts{6, 8, 4, 1});
  CHECK(counts("x^2 + y^2 = 4; (x - 1)^2 + y^2 = 1") == Counts{3, 4, 3, 1});
  CHECK(counts("x y = 1; x y = 2; x") == Counts{0, 5, 6, 6});
  CHECK(counts("x^2 + y^2; y = x; x^2 + (y - 1)^2") == Counts{2, 2, 2, 2});
  CHECK(counts("y = x^2; y = x^2 + x^6; y = x^2 - x^7") == Counts{2, 8, 7, 6});
  CHECK(Arrangement(std::vector<P>()).faces().size() == 1);
  CHECK_THROWS_AS(Arrangement(std::vector<P>{P()}), Input_error);
}

TEST_CASE("many curves through one irrational point make one vertex", "[arrangement]") {
  std::vector<P> curves;
  for (int k = -5; k <= 5; ++k)
    curves.push_back(parse("y - x") + k * parse("x^2 - 2") * pow(P::x() + 9, std::abs(k) % 3));
  const Arrangement map(curves);
  CHECK(map.is_valid());
  CHECK(std::ranges::count_if(map.vertices(),
                              [](const Vertex& v) { return v.degree() == 22 && v.curves().size() == 11; }) == 2);
}

TEST_CASE("holes, isolated vertices and shared edges know their places", "[arrangement]") {
  const Arrangement map(parse_all(
      "x^2 + y^2 = 100; (x^2 + y^2 - 100)(x^2 + y^2); x^2 + (y - 5)^2 = 1; x^2 + (y + 5)^2 = 1; x^2 + (y - 5)^2"));
  const Face disc = std::get<Face>(map.locate({7, 0}));
  CHECK(disc.holes().size() == 2);
  REQUIRE(disc.isolated_vertices().size() == 1);
  CHECK(disc.isolated_vertices()[0].curves() == std::vector{1});
  for (const Halfedge& h : disc.boundary())
    CHECK((h.edge().curves() == std::vector{0, 1} && h.face() == disc && h.next().source() == h.target()));
  CHECK(std::get<Face>(map.locate({0.5, 5})).isolated_vertices().size() == 1);
  CHECK(map.regions([](auto s) { return s[0] < 0 && s[2] > 0; }).size() == 1);
  CHECK(map.regions([](auto s) { return s[4] == 0 || s[3] <= 0 || s[0] > 0; }).size() == 3);
  CHECK_THROWS_AS(disc.sign(5), std::out_of_range);

  const Arrangement cross(parse_all("x y"));
  CHECK(cross.regions([](auto s) { return s[0] > 0; }).size() == 2);
  CHECK(cross.regions([](auto s) { return s[0] >= 0; }).size() == 1);
}

TEST_CASE("every cell is found again by its own point, and has the signs of that point", "[arrangement]") {
  test::Degenerate_curves source(test::seed());
  for (int round = 0; round < test::rounds(25); ++round) {
    const std::vector<P> curves = source.curves(3, 2, 4);
    INFO(test::listed(curves));
    const Arrangement map(curves);
    REQUIRE(map.is_valid());
    const auto check = [&](const auto& cell, const Algebraic_point& p) {
      REQUIRE(map.locate(p) == Location(cell));
      for (int i = 0; i < count(curves); ++i) REQUIRE(cell.sign(i) == sign_at(curves[i], p));
    };
    for (const Face& face : map.faces()) check(face, face.sample_point());
    for (const Edge& edge : map.edges()) check(edge, edge.sample_point());
    for (const Vertex& vertex : map.vertices()) check(vertex, vertex.point());
    for (int i = 0; i < 25; ++i) {
      const Algebraic_point p(i / 5 - 2, i % 5 - 2);
      std::visit([&](const auto& cell) { check(cell, p); }, map.locate(p));
    }
  }
}

TEST_CASE("doubles rank a crossing among distant arcs, decline among close ones, and the exact fiber decides",
          "[arrangement]") {
  for (const int bits : {1, 90}) {
    const Curve curve(split_curve(test::rows("(y - 1)(y - 1 - 1/2^" + std::to_string(bits) + ")")));
    const Real x = make_rational(0);
    for (const int rank : {0, 1}) {
      const Real y = make_rational(1 + rank * Dyadic::power_of_two(-bits).to_rational());
      CHECK(rank_in_doubles(*curve.polynomial(), 2, x, y) == (bits == 1 ? rank : -1));
      CHECK(site_of(curve, 0, x, y) == rank);
    }
  }
}

TEST_CASE("slopes order the edges at a crossing, decline at a tangency, and a cross section decides", "[arrangement]") {
  const Interval zero;
  const auto decides = [&](const std::string& a, const std::string& b) {
    return !slope_at(Filtered_polynomial(test::rows(a)), zero, zero)
                .overlaps(slope_at(Filtered_polynomial(test::rows(b)), zero, zero));
  };
  const auto curves_around_origin = [](const std::string& text) {
    const Arrangement map(parse_all(text));
    std::vector<int> curves;
    for (const Halfedge& h : std::get<Vertex>(map.locate({0, 0})).halfedges()) curves.push_back(h.edge().curves()[0]);
    return curves;
  };
  CHECK(decides("y = 2x", "y = x"));
  CHECK(curves_around_origin("y = 2x; y = x") == std::vector{1, 0, 1, 0});
  CHECK((!decides("y = x + x^2", "y = x") && !decides("y = x - x^3", "y = x")));
  CHECK(curves_around_origin("y = x + x^2; y = x; y = x - x^3") == std::vector{2, 1, 0, 0, 2, 1});
}

TEST_CASE("validation notices a damaged structure", "[arrangement]") {
  Planar_map map;
  build_map(whole_curves({test::rows("y - x"), test::rows("y + x")}), map);
  CHECK((has_valid_pointers(map) && has_valid_order(map) && satisfies_euler(map)));
  std::swap(map.rings[0][0], map.rings[0][1]);
  CHECK(!has_valid_order(map));
  std::swap(map.next[0], map.next[1]);
  CHECK(!has_valid_pointers(map));
  map.boundary.pop_back();
  CHECK(!satisfies_euler(map));
}

TEST_CASE("pairs: crossings, tangencies, covertical points, shared asymptotes and factors", "[arrangement]") {
  CHECK(pair_text("y - x", "y + x") == "12[3]21");
  CHECK(pair_text("y - x^2", "y") == "21[3]21");
  CHECK(pair_text("x^2 + y^2 - 3", "y^2 - 1") == "22[212]2112[33]1221[33]2112[212]22");
  CHECK(pair_text("x y - 1", "x y - 2") == "21[]12");
  CHECK(pair_text("y (y - x)", "y (x - 1)") == "13[3]31[|31]31");
}

TEST_CASE("doubles find the crossings of conics, and decline where they nearly touch or share an x", "[arrangement]") {
  const Options defaults;
  const Call<> call(defaults);
  const auto crossings = [](const std::string& f, const std::string& g) {
    const Shared_carrier a = make_conic(std::make_shared<Poly2>(test::rows(f)));
    const Shared_carrier b = make_conic(std::make_shared<Poly2>(test::rows(g)));
    const std::optional<Contacts> rough = rough_conic_contacts(*a, *b);
    if (!rough) return -1;
    const std::vector<Spot> exact = find_contacts(*a, *b).meetings;
    REQUIRE(rough->meetings.size() == exact.size());
    for (int i = 0; i < count(exact); ++i) {
      const Spot& spot = rough->meetings[i];
      CHECK(spot.x.overlaps(exact[i].x));  // the same order, but for crossings of circles that share their x
      CHECK(std::ranges::count_if(exact, [&](const Spot& other) {
              return is_same_spot(spot, other) && spot.x.overlaps(other.x) && spot.y.overlaps(other.y);
            }) == 1);
    }
    return count(exact);
  };
  CHECK(crossings("x^2 + y^2 - 9", "3(x - 1)^2 + 3(y - 2)^2 - 20") == 2);
  CHECK(crossings("x^2 + y^2 - 9", "(x - 1)^2 + (y - 1)^2 - 1") == 0);
  CHECK(crossings("x^2 + 9y^2 + x y - 9", "y^2 - 5x^2 + y + x + 3") == 4);
  CHECK(crossings("x^2 + y^2 - 25", "(x - 6)^2 + (y - 8)^2 - 25 - 1e-30") == -1);
  CHECK(crossings("x^2 + y^2 - 9", "(x - 1)^2 + (y - 1e-30)^2 - 9") == 2);
  CHECK(crossings("x^2 + y^2 - 9", "x^2 + y^2 - 8") == 0);
  CHECK(crossings("x^2 + y^2 - 9", "(x - 1)^2 + y^2 - 4 - 1e-30") == -1);
  CHECK(crossings("(x - 10^12)^2 + y^2 - 9", "(x - 10^12 - 1)^2 + (y + 2)^2 - 7") == 2);
  CHECK(crossings("x^2 + 2y^2 - 9", "(x - 1)^2 + 3(y - 1e-30)^2 - 9") == -1);
  CHECK(crossings("x^2 + y^2 - 9", "(x + 3)^2 + (y - 1 - 1e-8)^2 - 1") == -1);  // beside a vertical tangent
  CHECK(crossings("x^2 + y^2 - 9", "(1 + 1e-30) x^2 + y^2 + x + y - 9") == -1);
}

TEST_CASE("the discriminant of a conic gives the nodes and arcs of its analysis", "[arrangement]") {
  const Options defaults;
  const Call<> call(defaults);
  const auto conic_of = [](const std::string& f) { return make_conic(std::make_shared<Poly2>(test::rows(f))); };
  for (const char* f :
       {"x^2 + y^2 - 4", "5 - 3x^2 - x y - 2y^2", "x^2 + y^2 + 1", "x^2 - y^2 - 2", "y^2 - x^2 + x y - 1", "y^2 - 3x",
        "(x + y)^2 + x", "y^2 + x y + 1", "(x - 10^9)^2 + (y + 1/3)^2 - 1e-6"}) {
    INFO(f);
    const Shared_carrier conic = conic_of(f);
    REQUIRE(conic != nullptr);
    const Shared_carrier analyzed = make_implicit(std::make_shared<Curve>(split_curve(test::rows(f))));
    REQUIRE(conic->strands.size() == analyzed->strands.size());
    for (const Strand& strand : conic->strands) {
      const Strand& other = analyzed->strands[strand.index];
      for (const int side : {0, 1}) {
        REQUIRE((strand.ends[side] == nullptr) == (other.ends[side] == nullptr));
        if (strand.ends[side] == nullptr) continue;
        const Exact_point& end = *other.ends[side]->exact;
        CHECK(strand.ends[side]->x.overlaps(end.x->enclose(80).to_doubles()));
        CHECK(strand.ends[side]->y.overlaps(end.y->enclose(80).to_doubles()));
      }
      const Real x = make_rational(
          analyzed->curve->sample(analyzed->curve->table().arcs[strand.index].first_slot / 2).to_rational());
      const Interval y = point_over(other, x).y->enclose(80).to_doubles();
      CHECK((rough_height(strand, x->bounds()).overlaps(y) && strand.y.overlaps(y)));
    }
  }
  for (const char* f :
       {"x^2 + y^2", "y^2 - 2x^2", "(x + y)^2 - 1", "y - x^2", "(x - 1)^2 + y^2 - 1e-40", "x^2 + y^2 - 1e99"})
    CHECK(conic_of(f) == nullptr);
}

TEST_CASE("conics that doubles cannot tell apart are arranged exactly", "[arrangement]") {
  using Counts = std::array<std::size_t, 4>;
  CHECK(counts("x^2 + y^2 - 2; 4 - 2x^2 - 2y^2") == Counts{2, 2, 2, 1});
  CHECK(counts("x^2 + y^2 - 2 - 1e-30; x^2 + y^2 - 2 - 2e-30") == Counts{4, 4, 3, 1});
  // Strands that cross several times.
  CHECK(counts("x^2 + 4y^2 - 100; 2y^2 + x y - x^2 + 2x + 9") ==
        counts("(x^2 + 4y^2 - 100)(2y^2 + x y - x^2 + 2x + 9)"));
  CHECK(counts("y - (x^2 - 1)(x^2 - 4); 10y - x") == Counts{4, 10, 7, 4});
  const Arrangement map(parse_all("4 - 2x^2 - 2y^2; x^2 + y^2 - 1"));
  CHECK((map.faces()[0].sign(0) == -1 && map.faces()[0].sign(1) == 1));
}

TEST_CASE("crossings of many lines, whose spots are made again on demand, keep their places", "[arrangement]") {
  // Tangents of a parabola cross in pairs, at ((i + j) / 2, i j). The rest adds copies, triple points and verticals.
  std::vector<P> lines;
  for (int i = -12; i <= 12; ++i) lines.push_back(P::y() - 2 * i * P::x() + i * i);
  for (const char* text : {"2y - 4x + 2", "y = 6", "x = 7", "3x = 20", "x^2 + y^2 = 150"}) lines.push_back(parse(text));
  std::vector<Figure> figures{parse_figures("M-9,-37 L1,3 M0,-1 L20,79").at(0)};  // they overlap, so a leader changes
  figures.insert(figures.end(), lines.begin(), lines.end());
  const Arrangement map(std::move(figures));
  CHECK(map.is_valid());
  for (int i = -12; i <= 12; ++i) {
    for (int j = -12; j < i; ++j) {
      const Algebraic_point point{mpq_class(mpq_class(i + j) / 2), i * j};
      const Location found = map.locate(point);
      REQUIRE(std::holds_alternative<Vertex>(found));
      CHECK(std::get<Vertex>(found).point() == point);
    }
  }
}
