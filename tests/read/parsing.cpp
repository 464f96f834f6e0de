#include "support/test.hpp"

namespace {

std::string read(const std::string& text) { return test::listed(parse_all(text)); }

std::string utf16(std::u16string_view text, bool big_endian) {
  std::string bytes;
  for (const char16_t c : text)
    bytes += {static_cast<char>(big_endian ? c >> 8 : c & 255), static_cast<char>(big_endian ? c & 255 : c >> 8)};
  return bytes;
}

}  // namespace

TEST_CASE("the spellings that people use", "[read]") {
  for (const char* text : {"y^2 = x^3", "y**2 == x**3", "y² = x³", "y^{2} - x^{3}", "Y^2 - X^3", "y^2 −\n\n x^3,",
                           "(y^2 # note\n - x^3):", "\\left(y\\right)^2 = x \\cdot x x;"}) {
    CHECK(read(text) == "y^2 - x^3; ");
  }
  const std::map<std::string, std::string> known{{"3xy", "3*x*y"},
                                                 {"384 x", "384*x"},
                                                 {"2(x+1)(y-1)", "2*x*y + 2*y - 2*x - 2"},
                                                 {"3·x + 3×y", "3*y + 3*x"},
                                                 {"y + -7x", "y - 7*x"},
                                                 {"-x^2", "-x^2"},
                                                 {"x - 0.1", "(10*x - 1)/10"},
                                                 {"1e-3 x + .5", "(x + 500)/1000"},
                                                 {"3/4 x^2", "(3*x^2)/4"},
                                                 {"x/2/3", "(x)/6"},
                                                 {"(x+y)^2/4", "(y^2 + 2*x*y + x^2)/4"},
                                                 {"2^70", "1180591620717411303424"},
                                                 {"x^2y^3", "x^2*y^3"},
                                                 {"010x", "10*x"},
                                                 {"2^-2 x", "(x)/4"},
                                                 {"x*-y", "-x*y"},
                                                 {"-2^2 x", "-4*x"},
                                                 {"x^(1+1)", "x^2"},
                                                 {"x - 1 = y - 2", "-y + x + 1"},
                                                 {"2E+2x", "200*x"},
                                                 {"(-1)^10000000000 x", "x"},
                                                 {"(-1)^99999999999999999999 x", "-x"}};
  for (const auto& [text, expected] : known) CHECK(to_string(parse(text)) == expected);
  CHECK(read("x,y\n0\nx-1,2*y") == "x - 1; 2*y; ");
  CHECK(read("x\n-y; x + y, 1") == "x; -y; y + x; 1; ");
  CHECK(parse("uv - u1", {.variables = {"u1", "uv"}}) == parse("y - x"));
}

TEST_CASE("encodings, line ends and other tools' formats", "[read]") {
  const std::string expected = "y^2 - x; y; ";
  for (const std::string& bytes :
       {std::string("\xef\xbb\xbfy² = x\r\n\r\ny\r\n"), std::string("y\xb2\xa0=\xa0x # caf\xe9\ry"),
        std::string("y^2 \x96 x;y"), utf16(u"\uFEFFy² = x\r\ny", false), utf16(u"\uFEFFy² = x\ny", true),
        utf16(u"y² − x # 😀\ny", false), utf16(u"y² = x\ny", true),
        std::string("2\nP[2(0,P[1(1,-1)])(2,P[0(0,1)])]\nP[1 (1, P[0(0,1)]) (0,P[0 (0,0)])]"),
        std::string("a, b\r\n0\r\nb^2\n-a,\nb\n")}) {
    CHECK(read(bytes) == expected);
  }
}

TEST_CASE("bad input gets its place and its cause", "[read]") {
  const std::map<std::string, std::string> causes{{"x2 + y2", "1:1: 'x2' is ambiguous: write x^2"},
                                                  {"1,5x", "1:2: a comma between digits"},
                                                  {"1/2x", "1:4: a product right after a division"},
                                                  {"x^2^3", "1:4: a power of a power"},
                                                  {"My curves\nx", "1:1: 'My' is not a polynomial"},
                                                  {"x\n + y", "2:2: this line starts with an operator"},
                                                  {"sin(x)", "is a function"},
                                                  {"x + z", "1:5: 'z' is not a variable"},
                                                  {"x^-1", "negative exponent"},
                                                  {"x^0.5", "fractional exponent"},
                                                  {"1/x", "division by a variable"},
                                                  {"1/0", "division by zero"},
                                                  {"x < 1", "inequality"},
                                                  {"x - x", "zero everywhere"},
                                                  {"# only\n", "no equation"},
                                                  {"(x + 1", "1:1: this bracket is not closed"},
                                                  {"x)", "never opened"},
                                                  {"(x]", "does not match"},
                                                  {"x = y = 1", "only one '='"},
                                                  {"1 000 x", "operator is missing"},
                                                  {"x² +", "1:5: the equation ends"},
                                                  {"2^x", "variable in an exponent"},
                                                  {"x,y\n7\nx", "characteristic must be 0"},
                                                  {"x,y,z\n0\nx", "exactly two"},
                                                  {"3\nP[0(0,P[0(0,1)])]", "count does not match"},
                                                  {"P[1(0,1)]", "needs 'P'"},
                                                  {"P[0(1,P[0(0,1)])]", "above the degree"}};
  for (const auto& entry : causes) {
    const std::string message = test::message_of<Parse_error>([&] { read(entry.first); });
    CAPTURE(entry.first, message);
    CHECK(test::contains(message, entry.second));
  }
  CHECK(test::message_of<Parse_error>([] { parse_all("y\nx·y @", {"f.txt"}); }) ==
        "f.txt:2:5: the character '@' has no meaning in a polynomial equation\n  x·y @\n      ^");
}

TEST_CASE("powers, products and nested brackets expand to what plain arithmetic gives", "[read]") {
  Random_polynomials random(test::seed());
  for (int round = 0; round < test::rounds(40); ++round) {
    const P f(random.bivariate(2, 2, round % 4 == 0 ? 2000 : 5, 60), 1 + round % 3);
    const P g(random.bivariate(1, 2, 5, 60));
    const std::string a = std::string("(").append(to_string(f)) + ")";
    const std::string b = std::string("(").append(to_string(g)) + ")";
    const int k = 1 + round % 9;
    CAPTURE(a, b, k);
    REQUIRE(parse(a + "^" + std::to_string(k)) == pow(f, k));
    REQUIRE(parse(std::string(a).append("*3x").append(b).append(a).append(b)) == 3 * P::x() * f * f * g * g);
    REQUIRE(parse(std::string("1 - x y (y - x (").append(a).append(" - y^2 (x - ").append(b) + ")))") ==
            1 - P::x() * P::y() * (P::y() - P::x() * (f - pow(P::y(), 2) * (P::x() - g))));
  }
  CHECK(read("1 + (x + y)(x - x)(y + 1)") == "1; ");
}

TEST_CASE("a long product is charged for its result, not for every step", "[read]") {
  std::string text;
  for (int i = 0; i < 60; ++i) text += "(x + y + 1)";
  CHECK(parse(text, {}, {.limits = {.input_bytes = 200'000}}) == parse("(x + y + 1)^60"));
  CHECK_THROWS_AS(parse(text, {}, {.limits = {.input_bytes = 50'000}}), Limit_error);
  CHECK_THROWS_AS(parse(text + "x", {}, {.limits = {.degree = 60}}), Limit_error);
  CHECK_THROWS_AS(parse("x (1 + x (x + y^2))", {}, {.limits = {.degree = 2}}), Limit_error);
}

TEST_CASE("limits are checked before the work, and can be raised", "[read]") {
  for (const std::string& text :
       {std::string("(x+y)^999999999"), std::string("9^999999999"), std::string("1e999999999999999999999"),
        std::string("x^1000 x"), std::string("(2^900 x + 3^500 y + 1)^1000"), std::string("P[99999999999(0,1)]"),
        std::string(1001, '(') + "x"}) {
    CHECK_THROWS_AS(read(text), Limit_error);
  }
  const std::string deep = std::string(200'000, '(') + "x^2000" + std::string(200'000, ')');
  CHECK(parse(deep, {}, {.limits = {.degree = 2000, .bracket_depth = 200'000}}).degree_x() == 2000);
}
